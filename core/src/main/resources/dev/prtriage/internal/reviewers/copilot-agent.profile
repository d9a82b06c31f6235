version = 1
name = copilot-agent
service = true
login = copilot-swe-agent
