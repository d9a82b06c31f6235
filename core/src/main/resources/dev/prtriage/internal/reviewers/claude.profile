version = 1
name = claude
app = claude
marker = <!-- bhrv:
marker = <!-- bughunter:
marker = **Claude finished @
marker = Claude Code is working
marker = **Claude encountered an error
marker = [View job run]
marker = Generated with [Claude Code]

major = 🔴
minor = 🟣
nitpick = 🟡

pending = Claude Code is working
pending = [View job run]
failed = Claude encountered an error
clean = No issues found
clean = Nothing blocking
# A run that ended with its placeholder or its to-do list still standing made no review.
failed = I'll analyze this and get back to you
tasks = Review in progress
tasks = Reviewing
tasks = Review complete
tasks = Todo
tasks = Tasks
skipped = Code review skipped
clean = Checked for bugs and CLAUDE.md compliance
clean = Checked for bugs

footer = Generated with {[|}Claude
footer = Fix {this |it |all |}{in|with} Claude
footer = If this code review was useful
footer = Claude finished @
footer = Claude finished the task

command = @claude review
always-answers = true
ignores-bots = true
