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
  version:
    description: A released version to download in place of building. By default, that of the tag that this action is used at.
    default: ""
  jar:
    description: The https address or the path of a built jar to use instead. Needs `sha256`.
    default: ""
  sha256:
    description: The jar's checksum. For a version, the default is the one in its release.
    default: ""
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
    - id: released
      shell: bash
      env:
        RELEASES: ${{ github.server_url }}/${{ github.action_repository }}/releases
        ACTION_REF: ${{ github.action_ref }}
        VERSION: ${{ inputs.version }}
        PR_TRIAGE_JAR_URL: ${{ inputs.jar }}
        PR_TRIAGE_SHA256: ${{ inputs.sha256 }}
      run: |
        if [[ -z $VERSION && $ACTION_REF == v*.*.* ]]; then VERSION=$ACTION_REF; fi
        export PR_TRIAGE_RELEASE=${VERSION:+$RELEASES/download/v${VERSION#v}}
        jar=$("$GITHUB_ACTION_PATH/gate/released-jar" "$RUNNER_TEMP/pr-triage-release")
        echo "jar=$jar" >> "$GITHUB_OUTPUT"
    - id: sources
      if: steps.released.outputs.jar == ''
      shell: bash
      run: echo "digest=$("$GITHUB_ACTION_PATH/gate/source-digest")" >> "$GITHUB_OUTPUT"
    - uses: actions/cache/restore@55cc8345863c7cc4c66a329aec7e433d2d1c52a9 # v6.1.0
      id: cache
      if: steps.released.outputs.jar == ''
      with:
        path: ${{ runner.temp }}/pr-triage-jar
        key: pr-triage-${{ steps.sources.outputs.digest }}
    - id: build
      if: steps.released.outputs.jar == ''
      shell: bash
      run: |
        jar=$("$GITHUB_ACTION_PATH/gate/cached-jar" "$RUNNER_TEMP/pr-triage-jar")
        echo "jar=$jar" >> "$GITHUB_OUTPUT"
    # Saved now, because a job that fails saves no cache at its end. A comment's run may not save.
    - uses: actions/cache/save@55cc8345863c7cc4c66a329aec7e433d2d1c52a9 # v6.1.0
      if: steps.released.outputs.jar == '' && steps.cache.outputs.cache-hit != 'true' && !endsWith(github.event_name, '_comment')
      with:
        path: ${{ runner.temp }}/pr-triage-jar
        key: pr-triage-${{ steps.sources.outputs.digest }}
    - id: gate
      if: inputs.install-only != 'true'
      shell: bash
      env:
        PR_TRIAGE_JAR: ${{ steps.released.outputs.jar || steps.build.outputs.jar }}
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
