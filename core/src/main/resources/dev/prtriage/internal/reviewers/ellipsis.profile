version = 1
name = ellipsis
login = ellipsis-dev

summary = **Changes requested
summary = **Looks good to me
description = Draft comment

clean = Looks good to me!

command = @ellipsis-dev review
always-answers = true
