version = 1
name = mergify
service = true
login = mergify
