package dev.prtriage.pulls;

import dev.prtriage.model.LineComment;
import dev.prtriage.policy.Validator;
import java.util.List;
import java.util.Objects;

/**
 * Reads a pull request's diff, and makes points of its own.
 *
 * @since 0.3.0
 */
@FunctionalInterface
public interface DiffReviewer {
  /**
   * Returns its points, each as a reviewer would write it: a text that opens with a severity, as in
   * "Major: The total overflows.", and may hold a suggestion. Lines count in the head.
   *
   * @throws Exception if it could not read all of the diff; the review then fails
   */
  List<LineComment> review(DiffReviewRequest request) throws Exception;

  /**
   * Returns a reviewer that asks a language model for defects, missing tests, new functions that
   * nothing calls, and prose that no longer matches what it mirrors. A large diff takes several
   * prompts. An answer that is not whole fails the review.
   */
  static DiffReviewer ofModel(Validator.TextModel model) {
    return new ModelDiffReviewer(Objects.requireNonNull(model, "model"));
  }
}
