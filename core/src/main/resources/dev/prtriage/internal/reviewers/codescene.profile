version = 1
name = codescene
login = codescene-delta-analysis
marker = [//]: # (cs-code-health)

severity = minor

quality-gate = (cs-code-health)
