package dev.prtriage.model;

import java.time.Instant;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One commit of a pull request. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Commit {
  Commit() {}

  /** Returns its full id. */
  public abstract String sha();

  /** Returns the first line of its message. */
  public abstract String subject();

  /** Returns its whole message. The default is the subject. */
  @Value.Default
  public String message() {
    return subject();
  }

  /** Returns its author's name, or "" if unknown. */
  @Value.Default
  public String author() {
    return "";
  }

  /** Returns when it was committed, or null if unknown. */
  public abstract @Nullable Instant committedAt();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Commit}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableCommit.Builder {
    Builder() {}
  }
}
