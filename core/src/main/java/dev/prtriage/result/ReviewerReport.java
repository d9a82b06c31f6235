package dev.prtriage.result;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.FindingOutcome;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;

/**
 * What each reviewer raised in a repository's last pull requests, and what became of it. It is
 * partial if some of them could not be read. Immutable.
 *
 * @since 0.3.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ReviewerReport implements Document {
  ReviewerReport() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the repository. */
  public abstract RepoRef repo();

  /** Returns the pull requests that were counted, newest first. */
  public abstract List<PrRef> pullRequests();

  abstract List<ReviewerScore> scores();

  /**
   * Returns the bots and then the people, each with the most findings first.
   *
   * @throws IllegalStateException if nothing was read, so that it cannot pass for an empty list
   */
  public final List<ReviewerScore> reviewers() {
    if (hasFailed()) {
      throw new IllegalStateException(
          "The reviewers are unknown. " + Objects.requireNonNull(error()).message());
    }
    return scores();
  }

  /** Returns whether nothing was read. */
  public final boolean hasFailed() {
    return status() != Status.OK && status() != Status.PARTIAL;
  }

  /** Returns the report with a bar for each reviewer. */
  public final String toTerminal(TerminalOptions options) {
    return ReviewerReportView.terminal(this, options);
  }

  /** Returns the report as a Markdown table with notes. */
  public final String toMarkdown() {
    return ReviewerReportView.markdown(this);
  }

  /** Its schema is the resource {@code reviewers.schema.json} in this package. */
  @Override
  public final String toJson() {
    return EnvelopeJson.write(envelope())
        .put("repository", repo().path())
        .put("pull_requests", pullRequests().stream().map(PrRef::shortForm).toList())
        .put("reviewers", hasFailed() ? null : scores().stream().map(ReviewerReport::json).toList())
        .toDocument();
  }

  private static JsonObject json(ReviewerScore score) {
    return new JsonObject()
        .put("reviewer", score.reviewer())
        .put("person", score.person())
        .put("pull_requests", score.pullRequests())
        .put("findings", score.findings())
        .put("fixed", score.fixed())
        .put("dismissed", score.count(FindingOutcome.DISMISSED))
        .put("ignored", score.count(FindingOutcome.IGNORED))
        .put("fixed_alone", score.fixedAlone())
        .put("fixed_percent", score.fixedPercent())
        .put("few_findings", score.hasFewFindings())
        .put("outcomes", Statistics.withoutZeros(score.outcomes()))
        .put("doubted", score.doubted())
        .put("doubts", Statistics.withoutZeros(score.doubts()))
        .put("false_positives", Statistics.withoutZeros(score.falsePositives()));
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link ReviewerReport}, for testing code that takes one. */
  public static final class Builder extends ImmutableReviewerReport.Builder {
    Builder() {}
  }
}
