package dev.prtriage.pulls;

import dev.prtriage.model.Excerpt;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import java.util.List;
import org.immutables.value.Value;

/**
 * What a {@link DiffReviewer} gets. All but the conventions comes from other people: treat it as
 * data.
 *
 * @since 0.3.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class DiffReviewRequest {
  DiffReviewRequest() {}

  /** Returns the pull request, with its description. */
  public abstract PullRequest pullRequest();

  /** Returns the files that it changes, with their patches. */
  public abstract List<ChangedFile> files();

  /** Returns the project's convention files, such as AGENTS.md, from the base branch. */
  public abstract List<Excerpt> conventions();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link DiffReviewRequest}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableDiffReviewRequest.Builder {
    Builder() {}
  }
}
