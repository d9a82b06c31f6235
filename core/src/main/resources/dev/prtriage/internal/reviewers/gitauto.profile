version = 1
name = gitauto
service = true
login = gitauto-ai
