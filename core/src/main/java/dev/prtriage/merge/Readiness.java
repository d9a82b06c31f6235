package dev.prtriage.merge;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Status;
import java.util.List;
import org.immutables.value.Value;

/** Whether a pull request may merge at one head, and if not, why. Immutable. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Readiness implements Document {
  Readiness() {}

  @Override
  public abstract Envelope envelope();

  /**
   * Returns the pull request, at the head that was checked. After a failed read, only its reference
   * is known.
   */
  public abstract PullRequest pullRequest();

  /** Returns everything that stands in the way, in the order of {@link Blocker.Kind}. */
  public abstract List<Blocker> blockers();

  /**
   * Returns what a person should read before merging, although it does not block.
   *
   * @since 0.3.0
   */
  @Value.Default
  public List<String> warnings() {
    return List.of();
  }

  /** Returns the one thing to do next. */
  public abstract NextAction nextAction();

  /** Returns the ids of the findings that block, worst first. */
  public abstract List<String> blockingFindings();

  /**
   * Returns the ids of the findings that were answered as deferred. A merge leaves them behind,
   * unless each gets a {@linkplain dev.prtriage.pulls.CommentPlan follow-up issue}.
   *
   * @since 0.3.0
   */
  @Value.Default
  public List<String> deferredFindings() {
    return List.of();
  }

  /** Returns the checks that block because they did not pass. */
  public abstract List<FailedCheck> failedChecks();

  /** Returns where each review bot stands on this head. */
  public abstract List<ReviewerStatus> reviewers();

  /** Returns the options that it was judged by. A merge is judged by them again. */
  @Value.Default
  public ReadinessOptions options() {
    return ReadinessOptions.defaults();
  }

  /** Returns whether everything was read and nothing blocks. Unknown is never ready. */
  public final boolean isReady() {
    return status() == Status.OK && blockers().isEmpty() && nextAction() == NextAction.MERGE;
  }

  /** Returns whether there is a blocker of that kind. */
  public final boolean has(Blocker.Kind kind) {
    return blockers().stream().anyMatch(blocker -> blocker.kind() == kind);
  }

  @Override
  public final String toJson() {
    return ReadinessJson.write(this).toDocument();
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, or of another major version
   */
  public static Readiness fromJson(String json) {
    return EnvelopeJson.open(json, "readiness report", "blockers", ReadinessJson::read);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this report. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Readiness}, for testing code that takes one. */
  public static final class Builder extends ImmutableReadiness.Builder {
    Builder() {}
  }
}
