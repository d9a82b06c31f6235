version = 1
name = codeant
login = codeant-ai

description = Sequence Diagram
description = ## Nitpicks
advertisement = Thanks for using CodeAnt

finished = finished reviewing
finished = review completed
pending = is reviewing your PR
pending = is running Incremental review
pending = is running the review

command = @codeant-ai review
always-answers = true

[findings]
each = link
