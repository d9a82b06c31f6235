version = 1
name = mintlify
service = true
login = mintlify
