version = 1
name = vercel
service = true
login = vercel
marker = [vc]: #
