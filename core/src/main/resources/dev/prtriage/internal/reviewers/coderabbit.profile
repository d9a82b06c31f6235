version = 1
name = coderabbit
login = coderabbitai
login = coderabbit
marker = <!-- This is an auto-generated comment by CodeRabbit
marker = <!-- This is an auto-generated reply by CodeRabbit
marker = by coderabbit.ai -->
marker = <!-- coderabbit-ai-generated
marker = <!-- cr-comment:
marker = **Actionable comments posted:

critical = 🔴
major = 🟠
minor = 🟡
nitpick = 🔵

walkthrough = summarize by coderabbit.ai
walkthrough = walkthrough_start
reply = auto-generated reply by CodeRabbit
reply = Actions performed
progress-report = Generated docstrings for
summary = Actionable comments posted
summary = for review status -->
summary = by coderabbit.ai -->
summary = Review details</summary>
summary = Review info</summary>
walkthrough = ## Walkthrough

pending = review in progress by coderabbit.ai
limited = rate limited by coderabbit.ai
limited = Rate limit exceeded
limited = Review limit reached
limited = Review rate limited
skipped = skip review by coderabbit.ai
skipped = review paused by coderabbit.ai
skipped = Review skipped
skipped = Reviews paused
failed = failure by coderabbit.ai
failed = Review failed
clean = No actionable comments were generated
clean = Actionable comments posted: 0

count = Actionable comments posted: {n}
commit = between {word} and {commit}

footer = Source: coding guidelines
footer = Source: linters
footer = You are interacting with an AI system
footer = Source: learnings
footer = Source: path instructions
footer = Committable suggestion skipped
footer = Open the source location]
fold = Analysis chain
fold = Supported by static analysis
fold = Tools{end}
fold = Learnings added
fold = Learnings used
fold = Committable suggestion

command = @coderabbitai review
always-answers = true
ignores-bots = true
check = CodeRabbit
accepts = <review_comment_addressed>
withdraws = <review_comment_withdrawn>
