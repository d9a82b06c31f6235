version = 1
name = house-bot
login = house-review
marker = <!-- house-review -->

major = must
nitpick = taste

summary = ## House review
pending = Reviewing now
clean = All clear
footer = Rate this review
command = /house review
check = House review

[findings]
entry = - {place} | {severity} | {text}
