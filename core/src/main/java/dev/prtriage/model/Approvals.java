package dev.prtriage.model;

import java.util.List;
import org.immutables.value.Value;

/** Where a pull request's reviewers stand, by login. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Approvals {
  Approvals() {}

  /** Returns those whose approval stands. */
  public abstract List<String> approvedBy();

  /** Returns those whose request for changes stands. A later plain comment does not lift it. */
  public abstract List<String> changesRequestedBy();

  /** Returns the accounts and teams that were asked for a review and have not given it. */
  public abstract List<String> awaited();

  /** Returns whether the forge wants more approvals than it has. */
  @Value.Default
  public boolean missing() {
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

  /** Builds a {@link Approvals}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableApprovals.Builder {
    Builder() {}
  }
}
