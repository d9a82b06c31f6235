version = 1
name = railway
service = true
login = railway-app
