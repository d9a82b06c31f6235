version = 1
name = pr-insights
service = true
login = pr-insights-tagger
