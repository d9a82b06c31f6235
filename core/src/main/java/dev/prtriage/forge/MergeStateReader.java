package dev.prtriage.forge;

import dev.prtriage.model.PullRequest;
import java.util.Optional;

/** Reads what the forge knows about whether a pull request can merge. It judges nothing. */
public interface MergeStateReader {
  /**
   * Reads the checks, approvals and branch rules. A part that cannot be read is named in {@link
   * MergeState#skippedSources()}, never passed off as empty.
   *
   * @throws ForgeException if the pull request itself cannot be read
   */
  MergeState read(int number);

  /**
   * Returns a check's log, or empty if the forge keeps none for it.
   *
   * @throws ForgeException if it could not be read
   */
  default Optional<String> log(PullRequest pullRequest, CheckRun check) {
    return Optional.empty();
  }
}
