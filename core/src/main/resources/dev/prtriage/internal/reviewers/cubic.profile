version = 1
name = cubic
login = cubic-dev-ai
marker = <!-- cubic:

summary = found** across
summary = found across

clean = No issues found

count = {n} issue found
count = {n} issues found

footer = Tip: cubic can
footer = Fix {this |it |all |}{in|with} cubic

command = @cubic-dev-ai review

[findings]
entry = <violation number="{n}" location="{place}">{text}</violation>
repeats = true
