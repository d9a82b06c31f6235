version = 1
name = copilot
login = copilot
login = copilot-pull-request-reviewer
marker = <!-- ccr-overview

summary = Pull request overview
summary = Pull Request Overview
summary = "Copilot reviewed "
summary = **Files reviewed:**
summary = <!-- ccr-overview

limited = reached their quota limit
skipped = wasn't able to review any files
failed = encountered an error and was unable to review
clean = generated no comments
clean = generated no new comments
clean = **Findings:** None
clean = **0 open findings
clean = **No open issues

count = and generated {n} comment
count = and generated {n} new comment

footer = Copilot uses AI

request = copilot-pull-request-reviewer[bot]
