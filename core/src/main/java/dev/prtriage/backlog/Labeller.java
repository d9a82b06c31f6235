package dev.prtriage.backlog;

import dev.prtriage.policy.Validator;
import java.util.List;
import java.util.Objects;

/** Guesses labels, in place of the built-in classifier. */
@FunctionalInterface
public interface Labeller {
  /**
   * Returns any number of guesses for each item. It is called once for a report, on the caller's
   * thread. The most confident guess in each dimension counts, and labels outside the taxonomy are
   * ignored unless they are {@linkplain LabelGuess#newIn() proposed as new}. If it throws, the
   * built-in classifier stands in and the report is {@code partial}.
   */
  List<LabelGuess> guess(LabelRequest request);

  /**
   * Returns a labeller that asks a language model, about 40 items at a time. It may also propose
   * areas and priorities that the repository has no label for.
   *
   * @since 0.3.0
   */
  static Labeller ofModel(Validator.TextModel model) {
    return new ModelLabeller(Objects.requireNonNull(model, "model"));
  }
}
