package dev.prtriage.merge;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.result.Statistics;
import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;

/**
 * The open pull requests of the token's account. The status is {@code partial} if a forge, a
 * repository or a pull request was not read, and {@code error} if nothing could be listed.
 * Immutable.
 *
 * @since 0.3.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class StatusReport implements Document {
  StatusReport() {}

  @Override
  public abstract Envelope envelope();

  abstract List<PullRequestStatus> rows();

  /**
   * Returns the pull requests in the order of {@link PullRequestStatus.Turn}, and then by
   * repository and newest first.
   *
   * @throws IllegalStateException if nothing could be listed, so that it cannot pass for no work
   */
  public final List<PullRequestStatus> pullRequests() {
    if (hasFailed()) {
      throw new IllegalStateException(
          "The pull requests are unknown. " + Objects.requireNonNull(error()).message());
    }
    return rows();
  }

  /** Returns whether nothing could be listed. */
  public final boolean hasFailed() {
    return status() != Status.OK && status() != Status.PARTIAL;
  }

  @Override
  public final String toJson() {
    return PlainText.printableJson(
        EnvelopeJson.write(envelope())
            .put("pull_requests", hasFailed() ? null : rows().stream().map(this::write).toList())
            .toDocument());
  }

  private JsonObject write(PullRequestStatus row) {
    Readiness readiness = row.readiness();
    PullRequest pull = readiness.pullRequest();
    Statistics findings = row.findings();
    Failure error = readiness.error();
    JsonObject severities = new JsonObject();
    if (findings != null) {
      findings.openBySeverity().forEach((level, count) -> severities.put(level.toString(), count));
    }
    return new JsonObject()
        .put("ref", pull.ref().shortForm())
        .put("full_ref", pull.ref())
        .put("url", pull.url())
        .put("title", pull.title())
        .put("draft", pull.draft())
        .put("status", readiness.status())
        .put("error", error == null ? null : EnvelopeJson.write(error))
        .put("open_findings", findings == null ? null : findings.open())
        .put("open_by_severity", findings == null ? null : severities)
        .put("turn", row.turn())
        .put("ready", readiness.isReady())
        .put("next_action", readiness.nextAction())
        .put("blockers", readiness.blockers(), ReadinessJson::write);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link StatusReport}, for testing code that takes one. */
  public static final class Builder extends ImmutableStatusReport.Builder {
    Builder() {}
  }
}
