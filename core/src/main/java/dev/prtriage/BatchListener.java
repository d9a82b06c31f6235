package dev.prtriage;

import dev.prtriage.result.TriageResult;

/**
 * Receives the results of {@link TriageClient#runAll}, one at a time, on the thread that called it.
 */
@FunctionalInterface
public interface BatchListener {
  /**
   * Takes one pull request's result, which may be a failed one. Throwing ends the batch.
   *
   * @param done how many results have been handed over, this one included
   * @param total how many there will be
   */
  void onResult(TriageResult result, int done, int total);
}
