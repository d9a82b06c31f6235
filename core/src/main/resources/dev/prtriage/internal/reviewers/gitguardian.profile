version = 1
name = gitguardian
login = gitguardian
marker = GitGuardian has uncovered

severity = critical

clean = no secrets present
