version = 1
name = nx-cloud
service = true
login = nx-cloud
