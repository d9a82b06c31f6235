version = 1
name = macroscope
login = macroscopeapp
handle = macroscope-app
marker = <!-- macroscope-meta:

quality-gate = ""approvability""
notice = ""pr_assistant""
notice = ""notice""

command = @macroscope-app review
