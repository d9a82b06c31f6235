package dev.prtriage.forge;

import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import java.util.List;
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

  /**
   * Returns a check's detail text and annotations. It is asked only about the checks of review
   * bots.
   *
   * @throws ForgeException if they could not be read
   * @since 0.2.0
   */
  default CheckOutput output(PullRequest pullRequest, CheckRun check) {
    return CheckOutput.NONE;
  }

  /**
   * Returns the methods that the pull request can be merged with. The first is taken if the caller
   * chose none.
   *
   * @throws ForgeException if they could not be read; with the code {@code UNSUPPORTED} if the
   *     adapter cannot merge this pull request at all
   * @since 0.2.0
   */
  default List<MergeMethod> mergeMethods(PullRequest pullRequest) {
    return List.of(MergeMethod.values());
  }

  /**
   * Returns whether a merged pull request was squashed. The default is empty, which suits a forge
   * that always merges as it is told.
   *
   * @throws ForgeException if it could not be read
   * @since 0.2.0
   */
  default Optional<Boolean> wasSquashed(PullRequest pullRequest) {
    return Optional.empty();
  }
}
