version = 1
name = codacy
login = codacy-production

severity = minor

summary = Pull Request Overview
quality-gate = Up to standards
quality-gate = Coverage summary
quality-gate = Not up to standards

gate-failed = Not up to standards

footer = See issue in Codacy
