package dev.prtriage.snapshot;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** Everything that one run read. Save it to triage it again offline, with the same result. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Snapshot {
  Snapshot() {}

  /** Returns when the forge was read. */
  public abstract Instant readAt();

  /** Returns the pull request. */
  public abstract PullRequest pullRequest();

  /** Returns the threads, oldest first. */
  public abstract List<ReviewThread> threads();

  /** Returns the submitted reviews, oldest first, empty ones too. */
  public abstract List<Comment> reviews();

  /** Returns the comments on the pull request as a whole, oldest first. */
  public abstract List<Comment> conversation();

  /** Returns the login of the token's account, or null if there is none or it is unknown. */
  public abstract @Nullable String viewer();

  /** Returns whether that account has an unsent review here. */
  @Value.Default
  public boolean viewerHasPendingReview() {
    return false;
  }

  /** Returns the logins that were looked up and have write access. */
  public abstract Set<String> writers();

  /**
   * Returns the commits that {@code /triage fixed} lines name and that the pull request has, as
   * they were written.
   *
   * @since 0.3.0
   */
  @Value.Default
  public List<String> citedCommits() {
    return List.of();
  }

  /** Returns the code that the findings point at. */
  @Value.Default
  public Code code() {
    return Code.builder().build();
  }

  /** Returns the feedback that could not be read. */
  public abstract List<SkippedSource> skippedSources();

  /** Returns the JSON form. It holds the repository's comments and code, and never a token. */
  public final String toJson() {
    return SnapshotJson.write(this).toDocument();
  }

  /**
   * Writes what {@link #toJson()} returns, without holding all of it in memory. It flushes the
   * writer and leaves it open.
   *
   * @since 0.2.0
   */
  public final void writeJson(Writer out) throws IOException {
    SnapshotJson.write(this).writeDocument(out, UnaryOperator.identity());
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, naming the place
   */
  public static Snapshot fromJson(String json) {
    return EnvelopeJson.open(json, "snapshot", "threads", SnapshotJson::read);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Snapshot}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableSnapshot.Builder {
    Builder() {}
  }
}
