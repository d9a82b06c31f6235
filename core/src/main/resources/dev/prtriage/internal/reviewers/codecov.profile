version = 1
name = codecov
service = true
login = codecov
login = codecov-commenter
login = codecov-io
