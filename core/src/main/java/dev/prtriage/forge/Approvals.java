package dev.prtriage.forge;

import java.util.List;
import org.immutables.value.Value;

/** Where a pull request's reviewers stand, by login. */
@Value.Immutable
@SuppressWarnings("exports")
public interface Approvals {
  /** Returns those whose approval stands. */
  List<String> approvedBy();

  /** Returns those whose request for changes stands. A later plain comment does not lift it. */
  List<String> changesRequestedBy();

  /** Returns the accounts and teams that were asked for a review and have not given it. */
  List<String> awaited();

  /** Returns whether the forge wants more approvals than it has. */
  @Value.Default
  default boolean missing() {
    return false;
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Approvals}; each setter is named after its accessor. */
  final class Builder extends ImmutableApprovals.Builder {
    Builder() {}
  }
}
