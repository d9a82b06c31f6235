version = 1
name = code-scanning
login = github-advanced-security

severity = major

notice = code scanning for this repository
notice = set up GitHub Code Scanning
notice = found more than

footer = Show more details](
