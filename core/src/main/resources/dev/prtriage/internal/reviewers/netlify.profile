version = 1
name = netlify
service = true
login = netlify
