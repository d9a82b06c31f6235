version = 1
name = cursor
app = cursor
handle = bugbot
marker = <!-- BUGBOT_
marker = <!-- DESCRIPTION START -->

summary = Bugbot has reviewed
summary = Bugbot reviewed
summary = <!-- BUGBOT_REVIEW
description = CURSOR_SUMMARY
greeting = Cursor Agent can help
advertisement = free trial expires
advertisement = Bugbot Free Tier
progress-report = about Cursor Agents
progress-report = BUGBOT_AUTOFIX

skipped = Bugbot is not enabled
clean = found no bugs
clean = found no new issues
limited = Bugbot couldn't run - usage limit
skipped = Skipping Bugbot
failed = Bugbot couldn't run

count = found {n} potential issue
commit = Bugbot{any} for commit {commit}

footer = Reviewed by {[|}Cursor Bugbot
footer = Open in {Cursor|Web}
footer = Fix {this |it |all |}{in|with} {Cursor|Web}

command = bugbot run
command = bugbot review
command = cursor run
command = cursor review
always-answers = true
ignores-bots = true
check = Cursor Bugbot
