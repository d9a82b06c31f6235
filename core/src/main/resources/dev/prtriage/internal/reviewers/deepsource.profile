version = 1
name = deepsource
login = deepsource-io
handle = deepsourcebot
marker = <!-- DeepSource:

severity = minor
cosmetic = category_doc
cosmetic = category_style

quality-gate = Report Card
quality-gate = DeepSource Code Review
quality-gate = Analysis Summary
