package dev.prtriage.forge;

import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Code;

/** Reads files and diffs from the forge. */
public interface CodeReader {
  /**
   * Reads all that the request names, side by side where it can. A read that fails is absent from
   * the answer and named in {@link Code#skippedSources()}; it does not throw.
   */
  Code read(PullRequest pullRequest, CodeRequest request);
}
