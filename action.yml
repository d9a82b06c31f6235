name: pr-triage review gate
description: Fails while a pull request has open review findings. It never checks out the pull request's code.

inputs:
  severity:
    description: The lowest severity that fails the gate. One of critical, major, medium, minor and nitpick.
    default: major
  ready:
    description: With true, first waits for review bots and other checks, and passes only if the pull request may merge.
    default: "false"
  wait-limit:
    description: How long `ready` waits, such as 90s, 30m or 1h.
    default: 15m
  job-name:
    description: This job's name as the pull request shows it, so that `ready` does not wait for itself.
    default: ${{ github.job }}
  trust-writers:
    description: Whether a dismissal by anyone with write access clears a finding.
    default: "true"
  rules:
    description: The text of a rules file.
    default: ""
  publish:
    description: "With true, keeps one summary comment on the pull request. Needs the permission pull-requests: write."
    default: "false"
  publish-status:
    description: "With true, `publish` also sets a status on the commit. Needs the permission statuses: write."
    default: "false"
  install-only:
    description: With true, only builds and caches pr-triage. Every run can read the cache of the default branch.
    default: "false"
  token:
    description: The token that reads the pull request.
    default: ${{ github.token }}

outputs:
  sarif:
    description: The path of the findings as SARIF.
    value: ${{ steps.gate.outputs.sarif }}

runs:
  using: composite
  steps:
    - uses: actions/setup-java@de7274f081f381c8f8158605e0321c36c376e2e6 # v6.0.1
      with:
        distribution: temurin
        java-version: 17
        # A self-hosted runner's settings may name its Maven mirror.
        overwrite-settings: false
    - id: sources
      shell: bash
      run: echo "digest=$("$GITHUB_ACTION_PATH/gate/source-digest")" >> "$GITHUB_OUTPUT"
    - uses: actions/cache/restore@55cc8345863c7cc4c66a329aec7e433d2d1c52a9 # v6.1.0
      id: cache
      with:
        path: ${{ runner.temp }}/pr-triage-jar
        key: pr-triage-${{ steps.sources.outputs.digest }}
    - id: build
      shell: bash
      run: |
        jar=$("$GITHUB_ACTION_PATH/gate/cached-jar" "$RUNNER_TEMP/pr-triage-jar")
        echo "jar=$jar" >> "$GITHUB_OUTPUT"
    # Saved now, because a job that fails saves no cache at its end. A comment's run may not save.
    - uses: actions/cache/save@55cc8345863c7cc4c66a329aec7e433d2d1c52a9 # v6.1.0
      if: steps.cache.outputs.cache-hit != 'true' && !endsWith(github.event_name, '_comment')
      with:
        path: ${{ runner.temp }}/pr-triage-jar
        key: pr-triage-${{ steps.sources.outputs.digest }}
    - id: gate
      if: inputs.install-only != 'true'
      shell: bash
      env:
        PR_TRIAGE_JAR: ${{ steps.build.outputs.jar }}
        GH_TOKEN: ${{ inputs.token }}
        SEVERITY: ${{ inputs.severity }}
        READY: ${{ inputs.ready }}
        WAIT_LIMIT: ${{ inputs.wait-limit }}
        PUBLISH: ${{ inputs.publish }}
        PUBLISH_STATUS: ${{ inputs.publish-status }}
        JOB_NAME: ${{ inputs.job-name }}
        TRUST_WRITERS: ${{ inputs.trust-writers }}
        RULES: ${{ inputs.rules }}
      run: '"$GITHUB_ACTION_PATH/gate/github-gate"'
