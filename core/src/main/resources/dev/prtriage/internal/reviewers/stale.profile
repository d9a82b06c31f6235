version = 1
name = stale
service = true
app = stale
