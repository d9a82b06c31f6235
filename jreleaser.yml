# What a tag's workflow attaches to its release. The release is a draft, which the owner publishes.
project:
  name: pr-triage
  description: Turns a pull request's review feedback into one ranked, checked list of findings.
  copyright: The authors of pr-triage
  # No licence has been chosen.
  license: NOASSERTION

release:
  github:
    draft: true
    skipTag: true
    changelog:
      external: CHANGELOG.md

checksum:
  name: checksums.txt
  algorithms: [SHA_256]

files:
  globs:
    - pattern: target/release/pr-triage-*.{tar.gz,jar}
  artifacts:
    - path: install.sh
