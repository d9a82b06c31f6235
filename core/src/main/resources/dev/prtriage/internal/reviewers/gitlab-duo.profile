version = 1
name = gitlab-duo
login = gitlabduo

pending = I'm reviewing your merge request
pending = I'm starting to review
skipped = nothing for me to review
failed = encountered some problems
failed = Something went wrong
clean = found nothing to comment on

request = GitLabDuo
