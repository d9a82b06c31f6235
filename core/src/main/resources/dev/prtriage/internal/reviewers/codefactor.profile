version = 1
name = codefactor
login = codefactor-io

severity = minor
