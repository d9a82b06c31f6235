package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The log-odds that a push fixed a finding. The weights are those of a logistic regression with an
 * L2 penalty, rounded; docs/findings.md says what it was fitted on.
 */
final class FixScore {
  /** The score from which a finding is called likely fixed. */
  static final double THRESHOLD = 1.25;

  private static final double BIAS = -1.9;

  /** Nearly any push edits some line of a longer range. */
  private static final int LONG_RANGE = 20;

  /** What is measured, each from 0 to about 1. */
  enum Signal {
    LINES_EDITED(2.2),
    EDIT_IS_NEAR(1.2),
    SHARED_WORDS(1.5),
    PROPOSAL_ARRIVED(3.9),
    PROPOSAL_MISSING(-0.7),
    UNWANTED_LINES_KEPT(-2.4),
    NAMED_CODE_CHANGED(2.5),
    EDIT_FITS_A_NEIGHBOUR(-0.4);

    private final double weight;

    Signal(double weight) {
      this.weight = weight;
    }
  }

  private FixScore() {}

  /** The neighbours are the other findings on the file, for which an edit may have been made. */
  static double of(FixComparison comparison, Supplier<List<RequestedChange>> neighbours) {
    if (!canTell(comparison)) {
      return Double.NEGATIVE_INFINITY;
    }
    return BIAS
        + signals(comparison, neighbours.get()).entrySet().stream()
            .mapToDouble(signal -> signal.getKey().weight * signal.getValue())
            .sum();
  }

  /** That the commented lines were edited is not enough: the edit must bear on the finding. */
  static boolean canTell(FixComparison comparison) {
    List<Edit> edits = comparison.edits();
    if (comparison.proposalArrivedIn(edits) >= 0.25) {
      return true;
    }
    boolean isLong = comparison.lines().map(LineRange::size).orElse(0) > LONG_RANGE;
    if (edits.isEmpty()) {
      return false;
    }
    Edit edit = comparison.likeliestEdit();
    if (isLong && comparison.editedShare() < 0.8) {
      return comparison.relevanceOf(edit) >= 1 && comparison.namedCodeChange() == 1;
    }
    return comparison.relevanceOf(edit) > 0
        || !comparison.quoteChanges().isEmpty()
        || edit.kind() != Edit.Kind.CODE
        || edit.gained().isEmpty();
  }

  static Map<Signal, Double> signals(FixComparison comparison, List<RequestedChange> neighbours) {
    List<Edit> edits = comparison.edits();
    RequestedChange request = comparison.request();
    Edit likeliest = comparison.likeliestEdit();
    double ownFit = comparison.relevanceOf(likeliest);
    boolean fitsNeighbour =
        neighbours.stream()
            .anyMatch(
                other ->
                    other.relevanceOf(likeliest) > ownFit + 0.15 && other.differsFrom(request));
    Map<Signal, Double> signals = new EnumMap<>(Signal.class);
    signals.put(Signal.LINES_EDITED, Math.sqrt(comparison.editedShare()));
    signals.put(Signal.EDIT_IS_NEAR, 1 / (1 + comparison.gapTo(edits.get(0)) / 4.0));
    signals.put(
        Signal.SHARED_WORDS,
        Math.min(1.5, edits.stream().mapToDouble(comparison::relevanceOf).max().orElse(0)));
    signals.put(Signal.PROPOSAL_ARRIVED, comparison.proposalArrivedIn(edits));
    signals.put(Signal.PROPOSAL_MISSING, comparison.proposalMissing());
    signals.put(Signal.UNWANTED_LINES_KEPT, comparison.unwantedLinesKept());
    signals.put(Signal.NAMED_CODE_CHANGED, comparison.namedCodeChange());
    signals.put(Signal.EDIT_FITS_A_NEIGHBOUR, fitsNeighbour ? 1.0 : 0);
    return signals;
  }
}
