package dev.prtriage.policy;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.util.List;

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
}
