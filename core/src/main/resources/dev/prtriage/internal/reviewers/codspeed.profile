version = 1
name = codspeed
service = true
login = codspeed-hq
