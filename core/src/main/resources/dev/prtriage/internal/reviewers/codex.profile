version = 1
name = codex
login = chatgpt-codex-connector
marker = ### 💡 Codex Review
marker = <!-- codex-pull-request-review-summary

description = codex-pull-request-review-summary
summary = codex-review-receipt
progress-report = View task →
summary = Codex Review

limited = reached your Codex usage limits
limited = Codex usage limits have been reached
skipped = To use Codex here
clean = Didn't find any major issues
clean = No security issues were found
failed = Codex Review: Something went wrong
failed = Codex couldn't complete this request

footer = Here are some automated review suggestions
footer = Useful? React with
footer = Fix {this |it |all |}{in|with} Codex
fold = About Codex

command = @codex review
always-answers = true
reacts = true
wants-thumb = true
