version = 1
name = pkg-pr-new
service = true
login = pkg-pr-new
