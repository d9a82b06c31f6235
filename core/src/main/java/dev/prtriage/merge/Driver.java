package dev.prtriage.merge;

import dev.prtriage.model.PrRef;
import java.util.List;

/**
 * Takes pull requests towards a merge: waits, triages, gets approval, fixes, pushes, replies,
 * resolves and asks for review again. Get one from {@code client.driver(options)}. It holds no
 * state, and is as safe across threads as its approver, listener and checkouts. Do not drive one
 * pull request from two places at once. Only the library implements this.
 */
public interface Driver {
  /**
   * Takes steps, and waits between them, until there is a reason to stop. An interrupt stops it
   * too.
   */
  DriveReport drive(PrRef ref);

  /**
   * Takes one step and never waits for the next, for a webhook handler or a scheduler. It needs
   * only the forge, where it counts the rounds so far by its own replies and commits.
   */
  DriveReport step(PrRef ref);

  /**
   * Takes the step after an earlier one, perhaps on another machine. Unlike {@link #step(PrRef)},
   * it sees fixes that fail and findings that come back. After a stop, it starts afresh.
   */
  DriveReport step(DriveReport previous);

  /**
   * Drives each pull request after the one before is merged, updating its branch first. The reports
   * end with the first that stops for another reason; queued is one.
   *
   * @throws IllegalStateException unless {@link DriveOptions#updateBranch()} allows the updates
   */
  List<DriveReport> driveInTurn(List<PrRef> refs);
}
