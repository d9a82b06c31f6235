version = 1
name = greptile
login = greptile-apps
login = greptile
handle = greptileai
marker = <!-- greptile_
marker = greptile-static-assets
marker = <summary>Prompt To Fix With AI

summary = Greptile Overview
summary = Greptile Summary
summary = <!-- greptile_
summary = "files reviewed, "
summary = "file(s) reviewed, "
summary = "file reviewed, "
advertisement = greploop
in-description = <!-- greptile_comment -->

limited = review limit for trial accounts
limited = run out of review credits
clean = reviewed, 0 comments
clean = reviewed, no comments
skipped = Too many files changed for review

count = reviewed, {n} comment

footer = Rule used:
footer = Context used:
footer = Note: If this suggestion doesn't match

command = @greptileai
always-answers = true
check = Greptile Review
wants-thumb = true
