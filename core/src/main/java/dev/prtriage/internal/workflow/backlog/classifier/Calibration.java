package dev.prtriage.internal.workflow.backlog.classifier;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns the scores of rival labels into chances.
 *
 * @param sharpness how much a lead in score counts
 */
record Calibration(double sharpness) {
  /** Few examples can look perfect by luck, so the fit is held near a modest value. */
  private static final double USUAL = 4;

  private static final double FIRMNESS = 4;

  /**
   * Finds the sharpness that best foretells the examples' own labels from their held-out scores.
   */
  static Calibration fit(double[][] scores, boolean[][] truth) {
    Calibration best = new Calibration(USUAL);
    double bestLoss = Double.POSITIVE_INFINITY;
    for (int step = -20; step <= 12; step++) {
      double shift = step / 10.0;
      Calibration odds = new Calibration(USUAL * StrictMath.exp(shift));
      double loss = FIRMNESS * shift * shift;
      for (int i = 0; i < scores.length; i++) {
        loss -= StrictMath.log(odds.chanceOfAny(scores[i], truth[i]));
      }
      if (loss < bestLoss) {
        best = odds;
        bestLoss = loss;
      }
    }
    return best;
  }

  double[] chances(double[] scores) {
    double top = Arrays.stream(scores).max().orElse(0);
    double[] weights =
        Arrays.stream(scores).map(score -> StrictMath.exp(sharpness * (score - top))).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private double chanceOfAny(double[] scores, boolean[] which) {
    double[] chances = chances(scores);
    return IntStream.range(0, chances.length)
        .filter(i -> which[i])
        .mapToDouble(i -> chances[i])
        .sum();
  }
}
