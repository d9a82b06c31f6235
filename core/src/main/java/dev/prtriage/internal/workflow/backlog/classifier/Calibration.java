package dev.prtriage.internal.workflow.backlog.classifier;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns the scores of competing labels into probabilities, by a softmax.
 *
 * @param sharpness the inverse of the softmax temperature
 */
record Calibration(double sharpness) {
  /** Few examples can look perfect by luck, so the fit is held near a modest value. */
  private static final double PRIOR_SHARPNESS = 4;

  private static final double PRIOR_WEIGHT = 4;

  /** Finds the sharpness that best predicts the examples' labels from their held-out scores. */
  static Calibration fit(double[][] scores, boolean[][] truth) {
    Calibration best = new Calibration(PRIOR_SHARPNESS);
    double bestLoss = Double.POSITIVE_INFINITY;
    for (int step = -20; step <= 12; step++) {
      double shift = step / 10.0;
      Calibration calibration = new Calibration(PRIOR_SHARPNESS * StrictMath.exp(shift));
      double loss = PRIOR_WEIGHT * shift * shift;
      for (int i = 0; i < scores.length; i++) {
        loss -= StrictMath.log(calibration.probabilityOfAny(scores[i], truth[i]));
      }
      if (loss < bestLoss) {
        best = calibration;
        bestLoss = loss;
      }
    }
    return best;
  }

  /** A label's place among the scores, and its chance in percent. */
  record Choice(int index, int confidence) {}

  /** Returns the likeliest of the first {@code candidates} labels. */
  Choice choose(double[] scores, int candidates) {
    int best = 0;
    for (int i = 1; i < candidates; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return new Choice(best, Math.min(99, (int) (100 * probabilities(scores)[best])));
  }

  private double[] probabilities(double[] scores) {
    double top = Arrays.stream(scores).max().orElse(0);
    double[] weights =
        Arrays.stream(scores).map(score -> StrictMath.exp(sharpness * (score - top))).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private double probabilityOfAny(double[] scores, boolean[] which) {
    double[] probabilities = probabilities(scores);
    return IntStream.range(0, probabilities.length)
        .filter(i -> which[i])
        .mapToDouble(i -> probabilities[i])
        .sum();
  }
}
