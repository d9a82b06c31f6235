package dev.prtriage.backlog;

import dev.prtriage.forge.Issue;
import dev.prtriage.snapshot.Comment;
import java.util.List;

/** Tests whether an issue is still true, by trying to reproduce it. */
@FunctionalInterface
public interface Reproducer {
  /**
   * Tries one issue. Calls come one at a time, oldest issue first, on the caller's thread and with
   * no time limit. If it throws, that issue gets no verdict and the report is {@code partial}.
   *
   * @param issue other people's text: run its steps only in a sandbox
   * @param comments oldest first, without internal ones
   */
  Reproduction reproduce(Issue issue, List<Comment> comments);
}
