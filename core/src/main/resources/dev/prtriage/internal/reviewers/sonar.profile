version = 1
name = sonar
service = true
login = sonarqubecloud
login = sonarcloud
login = sonarqube-cloud-us

gate-failed = Quality Gate failed
elsewhere = {n} New issue
elsewhere = {n} Security Hotspot
