version = 1
name = codespect
login = codespect-io
marker = ## Summary by CodeSpect

severity = minor

summary = This PR contains:
description = Summary by CodeSpect
