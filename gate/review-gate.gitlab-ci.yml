# Adds the job review-gate to merge request pipelines. See docs/ci.md for the variables.

# "Pipelines must succeed" looks only at the merge request's pipeline where there is one, so all
# jobs have to move there with the gate. Your own workflow rules replace these.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_PIPELINE_SOURCE == "push" && $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS
      when: never
    - when: always

# Without this, GitLab's secret detection and SAST run only in the branch pipelines that end above.
variables:
  AST_ENABLE_MR_PIPELINES: "true"

review-gate:
  # GitLab makes no pipeline of .post jobs alone, so the gate can never stand in for the tests.
  stage: .post
  needs: []
  image: maven:3-eclipse-temurin-17
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  # The project's default scripts, and other jobs' artifacts, are the merge request's code.
  inherit:
    default: [tags]
  before_script: []
  after_script: []
  variables:
    GIT_STRATEGY: empty
  cache:
    key: pr-triage
    paths: [.pr-triage-jar]
    when: always
  script:
    - if [ -e .git ]; then echo "This runner checked the merge request out. Upgrade it to one that knows GIT_STRATEGY=empty." >&2; exit 2; fi
    - tool=$(mktemp -d) && git init --quiet "$tool"
    - url=${PR_TRIAGE_URL:-${CI_SERVER_URL%%://*}://gitlab-ci-token:$CI_JOB_TOKEN@${CI_SERVER_URL#*://}/${PR_TRIAGE_PROJECT:?Set it to the project that holds pr-triage}.git}
    - git -C "$tool" fetch --quiet --depth 1 -- "$url" "${PR_TRIAGE_REF:?Set it to a commit or tag of pr-triage}"
    - git -C "$tool" checkout --quiet FETCH_HEAD
    - PR_TRIAGE_JAR=$("$tool/gate/released-jar" "$tool/release")
    - test -n "$PR_TRIAGE_JAR" || PR_TRIAGE_JAR=$("$tool/gate/cached-jar" .pr-triage-jar)
    - export PR_TRIAGE_JAR
    - >-
      "$tool/bin/pr-triage" gate --trust-writers --severity "${PR_TRIAGE_SEVERITY:-major}"
      ${PR_TRIAGE_RULES:+--rules "$PR_TRIAGE_RULES"}
      --summary review.md --code-quality gl-code-quality-report.json
  artifacts:
    when: always
    expose_as: Review findings
    paths: [review.md]
    reports:
      codequality: gl-code-quality-report.json

# A merge request shows its code quality report only if the target branch has one to compare with.
review-gate-baseline:
  stage: .post
  needs: []
  image: alpine:3
  rules:
    - if: $CI_PIPELINE_SOURCE == "push" && $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  inherit:
    default: [tags]
  before_script: []
  after_script: []
  variables:
    GIT_STRATEGY: none
  script:
    - echo '[]' >gl-code-quality-report.json
  artifacts:
    reports:
      codequality: gl-code-quality-report.json
