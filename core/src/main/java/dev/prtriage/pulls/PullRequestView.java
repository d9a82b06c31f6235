package dev.prtriage.pulls;

import dev.prtriage.model.Approvals;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Diff;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A pull request's files, commits and review state. A part that was not read is null, and named in
 * the envelope.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PullRequestView implements Document {
  PullRequestView() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the pull request. After a failed read, only its reference is known. */
  public abstract PullRequest pullRequest();

  /** Returns what it changes. */
  public abstract @Nullable Diff diff();

  /** Returns its commits, oldest first. GitHub lists at most 250. */
  public abstract @Nullable List<Commit> commits();

  /** Returns where its reviewers stand. */
  public abstract @Nullable Approvals approvals();

  @Override
  public final String toJson() {
    return PullsJson.write(this);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link PullRequestView}; each setter is named after its accessor. */
  public static final class Builder extends ImmutablePullRequestView.Builder {
    Builder() {}
  }
}
