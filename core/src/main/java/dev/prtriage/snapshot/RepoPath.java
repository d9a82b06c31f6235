package dev.prtriage.snapshot;

import dev.prtriage.internal.text.FilePaths;

/**
 * A file or folder at one commit.
 *
 * @param commit the commit's id
 * @param path from the repository's root; "" is the root folder
 */
public record RepoPath(String commit, String path) {
  /**
   * Returns whether git could hold it. A path from a comment's text may be anything, so an adapter
   * asks its forge for no other.
   *
   * @since 0.3.0
   */
  public boolean isPossible() {
    return !commit.isEmpty()
        && !commit.contains(":")
        && (path.isEmpty() || FilePaths.isInRepository(path));
  }
}
