version = 1
name = jules
service = true
login = google-labs-jules
