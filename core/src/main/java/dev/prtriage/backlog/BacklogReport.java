package dev.prtriage.backlog;

import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;

/** A repository's open issues and pull requests, with proposed labels and verdicts. Immutable. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class BacklogReport implements Document {
  BacklogReport() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the repository. */
  public abstract RepoRef repo();

  /** Returns a few plain sentences on what was found, also where that is nothing. */
  public abstract String summary();

  /**
   * Returns the repository's labels, and the new ones that the items need. Empty if the read
   * failed.
   */
  @Value.Default
  public Taxonomy taxonomy() {
    return Taxonomy.builder().build();
  }

  abstract List<BacklogItem> found();

  /**
   * Returns every open item, oldest first.
   *
   * @throws IllegalStateException if the read failed, so that it cannot pass for an empty backlog
   */
  public final List<BacklogItem> items() {
    if (failed()) {
      throw new IllegalStateException(
          "The backlog is unknown. " + Objects.requireNonNull(error()).message());
    }
    return found();
  }

  final boolean failed() {
    return status() != Status.OK && status() != Status.PARTIAL;
  }

  @Override
  public final String toJson() {
    return BacklogJson.write(this);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link BacklogReport}, for testing code that takes one. */
  public static final class Builder extends ImmutableBacklogReport.Builder {
    Builder() {}
  }
}
