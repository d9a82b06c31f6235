version = 1
name = sentry
login = seer-by-sentry
app = sentry
marker = <!-- BUG_PREDICTION -->

footer = Did we get this right
footer = Reference ID:

command = @sentry review
wants-thumb = true
