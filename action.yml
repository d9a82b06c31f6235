name: pr-triage review gate
description: Fails while a pull request has open review findings. It never checks out the pull request's code.

inputs:
  severity:
    description: The lowest severity that fails the gate. One of critical, major, medium, minor and nitpick.
    default: major
  ready:
    description: With true, first waits for review bots and other checks, and passes only if the pull request may merge.
    default: "false"
  job-name:
    description: This job's name as the pull request shows it, so that `ready` does not wait for itself.
    default: ${{ github.job }}
  trust-writers:
    description: Whether a dismissal by anyone with write access clears a finding.
    default: "true"
  rules:
    description: The text of a rules file.
    default: ""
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
    - uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: 17
    - id: sources
      shell: bash
      run: echo "digest=$("$GITHUB_ACTION_PATH/gate/source-digest")" >> "$GITHUB_OUTPUT"
    - uses: actions/cache/restore@v4
      id: cache
      with:
        path: ${{ runner.temp }}/pr-triage-jar
        key: pr-triage-${{ steps.sources.outputs.digest }}
    - id: build
      shell: bash
      run: |
        jar=$("$GITHUB_ACTION_PATH/gate/cached-jar" "$RUNNER_TEMP/pr-triage-jar")
        echo "jar=$jar" >> "$GITHUB_OUTPUT"
    # Saved now, because a job that fails saves no cache at its end.
    - uses: actions/cache/save@v4
      if: steps.cache.outputs.cache-hit != 'true'
      with:
        path: ${{ runner.temp }}/pr-triage-jar
        key: pr-triage-${{ steps.sources.outputs.digest }}
    - id: gate
      shell: bash
      env:
        PR_TRIAGE_JAR: ${{ steps.build.outputs.jar }}
        GH_TOKEN: ${{ inputs.token }}
        SEVERITY: ${{ inputs.severity }}
        READY: ${{ inputs.ready }}
        JOB_NAME: ${{ inputs.job-name }}
        TRUST_WRITERS: ${{ inputs.trust-writers }}
        RULES: ${{ inputs.rules }}
      run: '"$GITHUB_ACTION_PATH/gate/github-gate"'
