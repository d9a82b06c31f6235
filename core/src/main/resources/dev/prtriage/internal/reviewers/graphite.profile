version = 1
name = graphite
login = graphite-app
marker = graphite__hidden

status-report = stack of pull requests
status-report = merge queue
status-report = Merge activity
status-report = Graphite Automations

footer = Spotted by Graphite
footer = Spotted by [Graphite
footer = Is this helpful?
