version = 1
name = code-quality
login = github-code-quality

severity = minor
