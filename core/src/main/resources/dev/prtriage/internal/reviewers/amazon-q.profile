version = 1
name = amazon-q
login = amazon-q-developer

major = :stop_sign:
major = 🛑
medium = :warning:
medium = ⚠

summary = comment with /q

pending = I'm reviewing this pull request
pending = Code review in progress
failed = :warning: Review Failed
failed = unable to finalize my review

command = /q review
