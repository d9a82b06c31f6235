version = 1
name = reviewdog
login = reviewdog
marker = <!-- __reviewdog__
marker = reported by [reviewdog]

major = 🚫
minor = ⚠
nitpick = 📝
severity = minor

footer = reported by [reviewdog
