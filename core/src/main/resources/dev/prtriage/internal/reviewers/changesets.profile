version = 1
name = changesets
service = true
login = changeset-bot
