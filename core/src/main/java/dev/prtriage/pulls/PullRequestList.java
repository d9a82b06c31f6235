package dev.prtriage.pulls;

import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import java.util.List;
import org.immutables.value.Value;

/** The pull requests that match a query. Immutable. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PullRequestList implements Document {
  PullRequestList() {}

  @Override
  public abstract Envelope envelope();

  abstract List<PullRequest> found();

  /**
   * Returns them, newest first.
   *
   * @throws IllegalStateException if the read failed, so that it cannot pass for an empty list
   */
  public final List<PullRequest> pullRequests() {
    Failure error = error();
    if (error != null) {
      throw new IllegalStateException("The pull requests are unknown. " + error.message());
    }
    return found();
  }

  @Override
  public final String toJson() {
    return PullsJson.write(this);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link PullRequestList}, for testing code that takes one. */
  public static final class Builder extends ImmutablePullRequestList.Builder {
    Builder() {}
  }
}
