version = 1
name = coveralls
service = true
login = coveralls
