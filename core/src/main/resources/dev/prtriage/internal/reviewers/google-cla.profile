version = 1
name = google-cla
service = true
login = google-cla
