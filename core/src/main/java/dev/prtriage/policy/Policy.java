package dev.prtriage.policy;

import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;

/**
 * Proposes what to do with an open finding. It must be safe across threads.
 *
 * <p>Four things hold under every policy: resolved findings and duplicates get {@link Action#NONE},
 * a {@link Rule} with an action decides a new finding first, a dismissal of a point that a person
 * made becomes {@link Action#ASK}, and so does a fix of one that is likely fixed or that people
 * debate in its thread.
 */
@FunctionalInterface
public interface Policy {
  /**
   * Returns the proposal. If this throws, a person is asked and the result's warnings say so.
   *
   * @param finding with its evidence and confidence. If it has a verdict, {@link Finding#reason()}
   *     holds the validator's notes.
   */
  Proposal propose(Finding finding);

  /** Returns the default policy, which leaves critical, major and doubtful findings to a person. */
  static Policy standard() {
    return new StandardPolicy(false);
  }

  /** Returns the standard policy, except that it fixes major findings without asking. */
  static Policy automatic() {
    return new StandardPolicy(true);
  }

  /**
   * Returns a policy like this one that closes new nitpicks, and remarks that call themselves
   * optional, with an acknowledgement and no fix. Security findings and questions stay as they are.
   */
  default Policy acknowledgingNitpicks() {
    return new AcknowledgingPolicy(this);
  }
}
