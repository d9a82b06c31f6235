version = 1
name = kilo
login = kilo-code-bot
marker = <!-- kilo-review

medium = warning
minor = suggestion

summary = <!-- kilo-review

clean = No Issues Found

[findings]
until = kilo-review-history
except = resolved
columns = File, Line, Issue
repeats = true
