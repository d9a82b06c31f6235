package dev.prtriage.pulls;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Failure;
import dev.prtriage.model.LineComment;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DiffReviewer}'s points among the findings of the other reviewers, and the review that
 * would post them. Nothing is posted until its {@link #plan()} is approved and applied.
 *
 * @since 0.3.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ProposedReview implements Document {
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

  /**
   * Returns the plan that posts it as one review.
   *
   * @throws IllegalStateException unless everything was read, as a point could then be a repeat
   */
  public final CommentPlan plan() {
    Failure error = error();
    if (error != null) {
      throw new IllegalStateException("There is no review to post. " + error.message());
    }
    CommentPlan plan = CommentPlan.of(result().pullRequest());
    for (LineComment comment : comments()) {
      plan = plan.withComment(comment);
    }
    return plan.asReview(Objects.requireNonNull(verdict()).state, text());
  }

  @Override
  public final String toJson() {
    return PlainText.printableJson(PullsJson.write(this));
  }

  /** The verdict of a review. */
  public enum Conclusion {
    /** The whole diff was read, and nothing is open. */
    APPROVE(Comment.ReviewState.APPROVED),
    /** Nothing major is open. */
    NOTES(Comment.ReviewState.COMMENTED),
    /** A major or critical finding is open. */
    CHANGES(Comment.ReviewState.CHANGES_REQUESTED);

    private final Comment.ReviewState state;

    Conclusion(Comment.ReviewState state) {
      this.state = state;
    }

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
