package dev.prtriage.forge;

import dev.prtriage.snapshot.RepoPath;
import java.util.Set;
import org.immutables.value.Value;

/** The code that one round trip should read. */
@Value.Immutable
@SuppressWarnings("exports")
public interface CodeRequest {
  /** Returns the files to read. Their paths may come from comment text. */
  Set<RepoPath> files();

  /** Returns the folders to list. */
  Set<RepoPath> folders();

  /** Returns whether to read what the pull request changes. */
  @Value.Default
  default boolean diff() {
    return false;
  }

  /** Returns whether it asks for nothing. */
  default boolean isEmpty() {
    return files().isEmpty() && folders().isEmpty() && !diff();
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link CodeRequest}; each setter is named after its accessor. */
  final class Builder extends ImmutableCodeRequest.Builder {
    Builder() {}
  }
}
