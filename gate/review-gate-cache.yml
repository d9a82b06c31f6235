name: Review gate cache
on:
  push:
    branches: [main]
    paths: [.github/workflows/review-gate*.yml]
  schedule:
    - cron: "0 5 * * 1,4" # GitHub drops a cache after a week without use
  workflow_dispatch:
permissions: {}
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/pr-triage@COMMIT
        with:
          install-only: true
