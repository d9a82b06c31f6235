version = 1
name = socket
login = socket-security

description = following changes in direct dependencies
