version = 1
name = kilo
login = kilo-code-bot
marker = <!-- kilo-review

medium = warning
minor = suggestion

summary = <!-- kilo-review
history = kilo-review-history

clean = No Issues Found

[findings]
except = resolved
columns = File, Line, Issue
repeats = true
