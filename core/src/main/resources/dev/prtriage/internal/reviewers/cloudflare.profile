version = 1
name = cloudflare
service = true
login = cloudflare-workers-and-pages
