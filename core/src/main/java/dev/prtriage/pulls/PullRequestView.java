package dev.prtriage.pulls;

import dev.prtriage.forge.Issue;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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

  /**
   * Returns the names of its labels.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable List<String> labels() {
    return null;
  }

  /**
   * Returns the issues that merging would close; also null where the forge cannot tell.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable List<Issue> linkedIssues() {
    return null;
  }

  /**
   * Returns how many lines it adds, in the files whose lines were counted; null if none were.
   *
   * @since 0.3.0
   */
  public final @Nullable Integer additions() {
    return total(ChangedFile::additions);
  }

  /**
   * Returns how many lines it removes, in the files whose lines were counted; null if none were.
   *
   * @since 0.3.0
   */
  public final @Nullable Integer deletions() {
    return total(ChangedFile::deletions);
  }

  private @Nullable Integer total(Function<ChangedFile, @Nullable Integer> count) {
    Diff diff = diff();
    return diff == null
        ? null
        : diff.files().stream()
            .map(count)
            .filter(Objects::nonNull)
            .reduce(Integer::sum)
            .orElse(null);
  }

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
