package dev.prtriage.forge;

import dev.prtriage.snapshot.RepoPath;
import java.util.Set;
import org.immutables.value.Value;

/** The code that one round trip should read. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class CodeRequest {
  CodeRequest() {}

  /** Returns the files to read. Their paths may come from comment text. */
  public abstract Set<RepoPath> files();

  /** Returns the folders to list. */
  public abstract Set<RepoPath> folders();

  /** Returns whether to read what the pull request changes. */
  @Value.Default
  public boolean diff() {
    return false;
  }

  /** Returns whether it asks for nothing. */
  public final boolean isEmpty() {
    return files().isEmpty() && folders().isEmpty() && !diff();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link CodeRequest}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableCodeRequest.Builder {
    Builder() {}
  }
}
