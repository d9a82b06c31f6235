# A comment starts no pipeline on GitLab. This is the whole pipeline of a small project of its own,
# which a webhook for comments triggers. It retries review-gate on the commented merge request.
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
      project=$(jq -er '.project.id | numbers' "$TRIGGER_PAYLOAD")
      number=$(jq -r '.merge_request | select(.state == "opened") | .iid | numbers' "$TRIGGER_PAYLOAD")
      [ -n "$number" ] || exit 0
      request=$(api GET "merge_requests/$number")
      pipeline=$(printf '%s' "$request" | jq -r '.head_pipeline.id | numbers')
      [ -n "$pipeline" ] || exit 0
      jobs=$(api GET "pipelines/$pipeline/jobs?per_page=100&scope%5B%5D=success&scope%5B%5D=failed")
      for job in $(printf '%s' "$jobs" | jq -r '.[] | select(.name == "review-gate") | .id | numbers'); do
        api POST "jobs/$job/retry" >/dev/null
        echo "Retried job $job."
      done
