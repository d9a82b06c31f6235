name: Review gate
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]
  pull_request_review:
  issue_comment:
  merge_group:
# One run at a time for each pull request. Reruns queue apart, so that they cancel nothing.
concurrency: review-gate-${{ github.event.pull_request.number || github.event.issue.number || github.ref }}-${{ github.run_attempt }}
permissions:
  contents: read
  pull-requests: write # read is enough without publish
  actions: write # to run the gate again after a comment
jobs:
  review-gate:
    if: github.event_name != 'issue_comment' || github.event.issue.pull_request
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/pr-triage@COMMIT
        with:
          publish: true
