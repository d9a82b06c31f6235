package dev.prtriage.backlog;

import java.util.List;

/** Guesses labels, in place of the built-in classifier. */
@FunctionalInterface
public interface Labeller {
  /**
   * Returns any number of guesses for each item. It is called once for a report, on the caller's
   * thread. The most confident guess in each dimension counts, and labels outside the taxonomy are
   * ignored. If it throws, the built-in classifier stands in and the report is {@code partial}.
   */
  List<LabelGuess> guess(LabelRequest request);
}
