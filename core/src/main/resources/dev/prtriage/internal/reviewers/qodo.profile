version = 1
name = qodo
login = qodo-code-review
login = qodo-merge-pro
login = qodo-merge-pro-for-open-source
login = qodo-free-for-open-source-projects
login = codiumai-pr-agent-pro
marker = Code Review by Qodo
marker = ## PR Code Suggestions
marker = ## PR Reviewer Guide
marker = ## PR Compliance Guide
marker = Failed to generate code suggestions for PR

major = action required
medium = remediation recommended
medium = review recommended
minor = advisory comments

description = Summary by Qodo
description = Code Review by Qodo
description = Persistent review
description = PR Compliance Guide
description = PR Reviewer Guide
description = PR Description
ci-report = CI Feedback

limited = free-tier limit
pending = Preparing review...
pending = Preparing suggestions...
skipped = Qodo reviews are paused
failed = Failed to generate code suggestions
clean = No code suggestions found

footer = Copy this prompt

command = /review
always-answers = true
