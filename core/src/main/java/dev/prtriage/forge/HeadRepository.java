package dev.prtriage.forge;

import dev.prtriage.model.RepoRef;
import org.immutables.value.Value;

/** The repository that holds a pull request's branch: its own, or a fork. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class HeadRepository {
  HeadRepository() {}

  /** Returns its reference. */
  public abstract RepoRef repo();

  /**
   * Returns whether the author lets the target repository's maintainers push to a fork's branch.
   */
  @Value.Default
  public boolean maintainersMayPush() {
    return false;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link HeadRepository}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableHeadRepository.Builder {
    Builder() {}
  }
}
