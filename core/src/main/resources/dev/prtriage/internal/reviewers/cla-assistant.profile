version = 1
name = cla-assistant
service = true
login = claassistant
login = cla-assistant
