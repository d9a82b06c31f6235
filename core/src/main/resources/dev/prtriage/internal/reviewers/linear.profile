version = 1
name = linear
service = true
login = linear-code
app = linear
marker = <!-- linear-linkback -->
