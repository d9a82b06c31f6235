name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  archive:
    strategy:
      matrix:
        # A runtime is built on the platform that it is for.
        runner: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-java@de7274f081f381c8f8158605e0321c36c376e2e6 # v6.0.1
        with:
          distribution: temurin
          java-version: 25
      - run: mvn --batch-mode -Pdist -DskipTests package
      - name: Install it, and check that it has the tag's version
        run: |
          sh install.sh cli/target/dist/*.tar.gz
          ~/.local/bin/pr-triage demo
          test "$(~/.local/bin/pr-triage --version)" = "pr-triage ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: ${{ matrix.runner }}
          path: cli/target/dist/*.tar.gz

  release:
    needs: archive
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@de7274f081f381c8f8158605e0321c36c376e2e6 # v6.0.1
        with:
          distribution: temurin
          java-version: 17
      - run: .ci/run
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          path: target/release
          merge-multiple: true
      - run: cp cli/target/pr-triage.jar "target/release/pr-triage-${GITHUB_REF_NAME#v}.jar"
      - run: JRELEASER_PROJECT_VERSION=${GITHUB_REF_NAME#v} mvn --batch-mode --non-recursive jreleaser:release
        env:
          JRELEASER_GITHUB_TOKEN: ${{ github.token }}
