package dev.prtriage.forge;

import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Snapshot;

/** Reads a pull request's review feedback. */
public interface FeedbackReader {
  /**
   * Reads every thread, review and conversation comment, to the last page, and no code. Unsent
   * reviews and system notes are left out. A part that cannot be read is named in {@link
   * Snapshot#skippedSources()}, never passed off as empty.
   *
   * @throws ForgeException if the pull request itself cannot be read
   */
  Snapshot read(int number);

  /**
   * Returns whether the account may push to the repository. Unknown is no.
   *
   * @throws ForgeException if the forge could not be asked
   */
  default boolean hasWriteAccess(Author author) {
    return false;
  }
}
