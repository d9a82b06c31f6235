package dev.prtriage.merge;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.envelope.ReviewerStatusJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Severity;
import java.time.Duration;
import java.util.TreeSet;

/** A readiness report as a document. */
final class ReadinessJson {
  private ReadinessJson() {}

  static JsonObject write(Readiness readiness) {
    return EnvelopeJson.write(readiness.envelope())
        .put("pull_request", PullRequestJson.write(readiness.pullRequest()))
        .put("ready", readiness.isReady())
        .put("next_action", readiness.nextAction())
        .put("blockers", readiness.blockers(), ReadinessJson::write)
        .put("warnings", readiness.warnings())
        .put("blocking_findings", readiness.blockingFindings())
        .put("deferred_findings", readiness.deferredFindings())
        .put("failed_checks", readiness.failedChecks(), ReadinessJson::write)
        .put("reviewers", readiness.reviewers(), ReviewerStatusJson::write)
        .put("options", write(readiness.options()));
  }

  static JsonObject write(Blocker blocker) {
    return new JsonObject().put("kind", blocker.kind()).put("detail", blocker.detail());
  }

  private static JsonObject write(FailedCheck check) {
    return new JsonObject()
        .put("name", check.name())
        .put("url", check.url())
        .put("required", check.required())
        .put("cause", check.cause())
        .put("points_at_pull_request", check.pointsAtPullRequest())
        .put("paths", check.paths())
        .put("log", check.log());
  }

  private static JsonObject write(ReadinessOptions options) {
    return new JsonObject()
        .put("ignored_checks", new TreeSet<>(options.ignoredChecks()))
        .put("required_checks_only", options.requiredChecksOnly())
        .put("required_reviewers", new TreeSet<>(options.requiredReviewers()))
        .put("ignored_reviewers", new TreeSet<>(options.ignoredReviewers()))
        .put("hold_labels", new TreeSet<>(options.holdLabels()))
        .put("minimum_severity", options.minimumSeverity())
        .put("wait_limit_seconds", options.waitLimit().toSeconds())
        .put("quiet_period_seconds", options.quietPeriod().toSeconds());
  }

  static Readiness read(Json json) {
    return Readiness.builder()
        .envelope(EnvelopeJson.read(json))
        .pullRequest(PullRequestJson.read(json.get("pull_request")))
        .nextAction(json.get("next_action").constant(NextAction.INVESTIGATE))
        .blockers(json.get("blockers").items().stream().map(ReadinessJson::readBlocker).toList())
        .warnings(json.get("warnings").each(Json::text))
        .blockingFindings(json.get("blocking_findings").each(Json::text))
        .deferredFindings(json.get("deferred_findings").each(Json::text))
        .failedChecks(json.get("failed_checks").each(ReadinessJson::readCheck))
        .reviewers(json.get("reviewers").each(ReviewerStatusJson::read))
        .options(
            json.get("options").isPresent()
                ? readOptions(json.get("options"))
                : ReadinessOptions.defaults())
        .build();
  }

  private static Blocker readBlocker(Json json) {
    return new Blocker(
        json.get("kind").constant(Blocker.Kind.UNKNOWN), json.get("detail").text(""));
  }

  private static FailedCheck readCheck(Json json) {
    return FailedCheck.builder()
        .name(json.get("name").text())
        .url(json.get("url").text(""))
        .required(json.get("required").flag(false))
        .cause(json.get("cause").constant(FailedCheck.Cause.UNKNOWN))
        .paths(json.get("paths").each(Json::text))
        .log(json.get("log").text(""))
        .build();
  }

  private static ReadinessOptions readOptions(Json json) {
    return ReadinessOptions.builder()
        .ignoredChecks(json.get("ignored_checks").each(Json::text))
        .requiredChecksOnly(json.get("required_checks_only").flag(false))
        .requiredReviewers(json.get("required_reviewers").each(Json::text))
        .ignoredReviewers(json.get("ignored_reviewers").each(Json::text))
        .holdLabels(
            json.has("hold_labels")
                ? json.get("hold_labels").each(Json::text)
                : ReadinessOptions.defaults().holdLabels())
        .minimumSeverity(json.get("minimum_severity").constant(Severity.NITPICK))
        .waitLimit(Duration.ofSeconds(json.get("wait_limit_seconds").longValue()))
        .quietPeriod(Duration.ofSeconds(json.get("quiet_period_seconds").longValue()))
        .build();
  }
}
