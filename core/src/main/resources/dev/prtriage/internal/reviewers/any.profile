# What holds for every bot, known or not.
version = 1
name = any

# Many tools post from this account.
app = github-actions

# Such a phrase is a notice only where the rest speaks only of the bot's service.
limited = rate limit exceeded
limited = quota exceeded
limited = usage limit
limited = quota limit
limited = limit reached
limited = limit has been reached
limited = out of credits
limited = trial has ended
limited = trial has expired
skipped = review skipped
skipped = review was skipped
skipped = skipping review
skipped = skipped this
skipped = reviews are paused
skipped = reviews are disabled
skipped = review is disabled
skipped = review is turned off
skipped = is not enabled for
skipped = was not reviewed
skipped = will not be analyzed
skipped = did not review
skipped = no review was
failed = review failed
failed = analysis failed
failed = review timed out
failed = analysis timed out
failed = unable to review
failed = unable to complete
failed = able to review
failed = couldn't review
failed = could not review
failed = review could not be
failed = went wrong
failed = encountered an error
failed = error occurred
failed = internal error
failed = temporarily unavailable
skipped = too large to
skipped = too large for
skipped = too many files
pending = review in progress
clean = no issues found
clean = found no issues
clean = no issues were found
clean = no problems found

commit = {R|r}eviewed commit:{commit}
commit = {U|u}p to commit {commit}

footer = Was this helpful
footer = Was this useful
footer = Was this {word} helpful
footer = Was this {word} useful
footer = React with 👍
footer = Use Cmd/Ctrl + click
footer = Suppress](
footer = Dismiss ↗]
footer = Reply with @
footer = Reply with `@
footer = Comment @{word} review
footer = Comment `@{word} review
footer = Fix {this |it |all |}{in|with} VSCode
