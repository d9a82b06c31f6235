version = 1
name = renovate
service = true
login = renovate
