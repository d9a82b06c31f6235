package dev.prtriage.pulls;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.LineComment;
import dev.prtriage.plan.WritePlan;
import dev.prtriage.result.TriageResult;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DiffReviewer}'s points among the findings of the other reviewers, and the review that
 * would post them. It is a plan: nothing is posted until it is approved and applied.
 *
 * <p>Where a review cannot hold line comments, as on GitLab, they are posted one by one, and then
 * the text and the verdict. On your own pull request it only comments, since forges refuse more. A
 * review with an error posts nothing, as a point could then be a repeat.
 *
 * @since 0.3.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract non-sealed class ProposedReview implements Document, WritePlan {
  /** The name that the new points bear as their reviewer. */
  public static final String REVIEWER = "agent";

  ProposedReview() {}

  /** Returns all findings, checked and merged. It has failed if the read or the reviewer did. */
  public abstract TriageResult result();

  /** Returns what the open findings add up to, whoever made them; null after a failure. */
  public abstract @Nullable Conclusion verdict();

  /** Returns the points on lines of the diff that nobody has made yet, and no check disproves. */
  public abstract List<LineComment> comments();

  /** Returns the review's own text, which holds the points that have no line in the diff. */
  @Value.Default
  public String text() {
    return "";
  }

  @Override
  public final Envelope envelope() {
    return result().envelope();
  }

  @Override
  public final String toJson() {
    return PlainText.printableJson(PullsJson.write(this));
  }

  /** The verdict of a review. */
  public enum Conclusion {
    /** The whole diff was read, and nothing is open. */
    APPROVE,
    /** Nothing major is open. */
    NOTES,
    /** A major or critical finding is open. */
    CHANGES;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link ProposedReview}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableProposedReview.Builder {
    Builder() {}
  }
}
