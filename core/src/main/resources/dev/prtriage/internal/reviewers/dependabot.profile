version = 1
name = dependabot
service = true
login = dependabot
