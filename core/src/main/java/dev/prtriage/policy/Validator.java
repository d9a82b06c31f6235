package dev.prtriage.policy;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.util.List;
import java.util.Objects;

/**
 * Judges whether findings hold. This is where a model or a person comes in; the library calls none
 * itself.
 *
 * <p>It is called with at most eight findings of one file, from several threads at once. A call
 * that throws, passes its time limit or omits a finding leaves that finding unjudged, and the
 * result's warnings say so. A call that passes its limit is interrupted.
 */
@FunctionalInterface
public interface Validator {
  /**
   * Returns one judgement for each finding of the request, in any order.
   *
   * @throws Exception if it cannot judge. Only a {@link ForgeException} with the code {@link
   *     ErrorCode#PROGRAM_MISSING} ends the run, as {@code tool-missing}.
   */
  List<Judgement> validate(ValidationRequest request) throws Exception;

  /**
   * Returns a validator that asks a language model, as in {@code ofModel(model::chat)}. It sends
   * one prompt for each request, with the findings, their conversations and their code. It reads
   * the answer also where that is fenced, has prose around it or is cut off; a finding without a
   * whole judgement stays unjudged.
   *
   * @since 0.2.0
   */
  static Validator ofModel(TextModel model) {
    Objects.requireNonNull(model, "model");
    return request -> {
      String prompt = ModelPrompt.of(request);
      String answer = Objects.requireNonNull(model.answer(prompt), "the model answered null");
      return ModelAnswer.read(answer, prompt, request.findings());
    };
  }

  /**
   * A model that takes text and gives text. It is called from several threads at once.
   *
   * @since 0.2.0
   */
  @FunctionalInterface
  interface TextModel {
    /**
     * Returns the model's answer to one prompt. No call depends on an earlier one.
     *
     * @throws Exception if there is none; the prompt's findings then stay unjudged
     */
    String answer(String prompt) throws Exception;
  }
}
