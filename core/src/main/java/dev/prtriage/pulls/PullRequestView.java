package dev.prtriage.pulls;

import dev.prtriage.forge.Approvals;
import dev.prtriage.forge.Commit;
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
public interface PullRequestView extends Document {
  @Override
  Envelope envelope();

  /** Returns the pull request. After a failed read, only its reference is known. */
  PullRequest pullRequest();

  /** Returns what it changes. */
  @Nullable Diff diff();

  /** Returns its commits, oldest first. GitHub lists at most 250. */
  @Nullable List<Commit> commits();

  /** Returns where its reviewers stand. */
  @Nullable Approvals approvals();

  @Override
  default String toJson() {
    return PullsJson.write(this);
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link PullRequestView}; each setter is named after its accessor. */
  final class Builder extends ImmutablePullRequestView.Builder {
    Builder() {}
  }
}
