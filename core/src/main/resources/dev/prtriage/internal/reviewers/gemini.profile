version = 1
name = gemini
login = gemini-code-assist
marker = gstatic.com/codereviewagent/

summary = ## Code Review
description = ## Summary of Changes

# Its "I'm currently reviewing" is never taken down, so it is no sign of a pending review.
limited = reached your daily quota limit
skipped = has been sunset
skipped = Gemini is unable to generate
failed = Gemini encountered an error
clean = no feedback to provide
clean = I have no feedback
clean = I have no further feedback
clean = I have no additional feedback
clean = no review comments

command = /gemini review

# The other entries of this list repeat its threads.
[findings]
under = Summary of Findings{end}
each = item
only = not {commented|posted}
only = not {word} {commented|posted}
only = not {word} {word} {commented|posted}
only = review settings
severity = minor
