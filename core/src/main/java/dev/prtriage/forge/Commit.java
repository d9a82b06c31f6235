package dev.prtriage.forge;

import java.time.Instant;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One commit of a pull request. */
@Value.Immutable
@SuppressWarnings("exports")
public interface Commit {
  /** Returns its full id. */
  String sha();

  /** Returns the first line of its message. */
  String subject();

  /** Returns its author's name, or "" if unknown. */
  @Value.Default
  default String author() {
    return "";
  }

  /** Returns when it was committed, or null if unknown. */
  @Nullable Instant committedAt();

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Commit}; each setter is named after its accessor. */
  final class Builder extends ImmutableCommit.Builder {
    Builder() {}
  }
}
