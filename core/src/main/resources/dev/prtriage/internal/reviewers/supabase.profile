version = 1
name = supabase
service = true
login = supabase
marker = [supa]:
