package dev.prtriage.policy;

import dev.prtriage.model.Action;
import java.util.Objects;

/**
 * What a {@link Policy} proposes for a finding.
 *
 * @param action what to do
 * @param reason why, in a sentence or two. A plan offers a dismissal's reason as the reply.
 */
public record Proposal(Action action, String reason) {
  /** Refuses an action without a reason. */
  public Proposal {
    Objects.requireNonNull(action, "action");
    if (reason.isBlank()) {
      throw new IllegalArgumentException("A proposal to " + action + " needs a reason.");
    }
  }
}
