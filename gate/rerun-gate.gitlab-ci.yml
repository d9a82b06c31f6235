# A comment starts no pipeline on GitLab. This is the whole pipeline of a small project of its own,
# which a webhook for comments triggers. It retries review-gate on the commented merge request,
# and on request publishes the summary: only this project has a token that can write.
rerun-review-gate:
  image: alpine:3
  rules:
    - if: $CI_PIPELINE_SOURCE == "trigger"
  variables:
    GIT_STRATEGY: none
  before_script:
    - apk add --quiet curl jq
  script:
    - |
      api() {
        printf 'Authorization: Bearer %s' "$GITLAB_TOKEN" |
          curl --silent --show-error --fail --max-time 30 --request "$1" --header @- "$CI_API_V4_URL/projects/$project/$2"
      }
      : >merge-request.txt
      project=$(jq -er '.project.id | numbers' "$TRIGGER_PAYLOAD")
      number=$(jq -r 'if .object_kind == "merge_request" then .object_attributes else .merge_request end | select(.state == "opened") | .iid | numbers' "$TRIGGER_PAYLOAD")
      [ -n "$number" ] || exit 0
      request=$(api GET "merge_requests/$number")
      printf '%s' "$request" | jq -er .web_url >merge-request.txt
      pipeline=$(printf '%s' "$request" | jq -r '.head_pipeline.id | numbers')
      [ -n "$pipeline" ] || exit 0
      jobs=$(api GET "pipelines/$pipeline/jobs?per_page=100&scope%5B%5D=success&scope%5B%5D=failed")
      for job in $(printf '%s' "$jobs" | jq -r '.[] | select(.name == "review-gate") | .id | numbers'); do
        api POST "jobs/$job/retry" >/dev/null
        echo "Retried job $job."
      done
  artifacts:
    when: always
    expire_in: 1 day
    paths: [merge-request.txt]

publish-review-summary:
  image: maven:3-eclipse-temurin-17
  needs: [rerun-review-gate]
  rules:
    - if: $CI_PIPELINE_SOURCE == "trigger" && $PR_TRIAGE_PUBLISH == "true"
      when: always
  # One at a time, so that an older list cannot replace a newer one.
  resource_group: review-summary
  variables:
    GIT_STRATEGY: none
  cache:
    key: pr-triage
    paths: [.pr-triage-jar]
    when: always
  script:
    - test -s merge-request.txt || exit 0
    - tool=$(mktemp -d) && git init --quiet "$tool"
    - url=${PR_TRIAGE_URL:-${CI_SERVER_URL%%://*}://gitlab-ci-token:$CI_JOB_TOKEN@${CI_SERVER_URL#*://}/${PR_TRIAGE_PROJECT:?Set it to the project that holds pr-triage}.git}
    - git -C "$tool" fetch --quiet --depth 1 -- "$url" "${PR_TRIAGE_REF:?Set it to a commit or tag of pr-triage}"
    - git -C "$tool" checkout --quiet FETCH_HEAD
    - PR_TRIAGE_JAR=$("$tool/gate/released-jar" "$tool/release")
    - test -n "$PR_TRIAGE_JAR" || PR_TRIAGE_JAR=$("$tool/gate/cached-jar" .pr-triage-jar)
    - export PR_TRIAGE_JAR
    - >-
      "$tool/bin/pr-triage" publish "$(cat merge-request.txt)" --yes --trust-writers
      --severity "${PR_TRIAGE_SEVERITY:-major}" ${PR_TRIAGE_RULES:+--rules "$PR_TRIAGE_RULES"}
