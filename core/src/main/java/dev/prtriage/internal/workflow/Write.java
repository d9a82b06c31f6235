package dev.prtriage.internal.workflow;

import dev.prtriage.plan.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One request that changes the forge, as a receipt shows it. {@link Call#write} sends or lists it.
 *
 * @param subjects what it is for; several findings may share a comment
 * @param detail where it goes, or what it is
 * @param text what it posts, if anything
 */
public record Write(List<String> subjects, String step, String detail, @Nullable String text) {
  public static Write of(String subject, String step, String detail) {
    return new Write(List.of(subject), step, detail, null);
  }

  public Write withDetail(String where) {
    return new Write(subjects, step, where, text);
  }

  public Write withText(@Nullable String posted) {
    return new Write(subjects, step, detail, posted);
  }

  /** Returns its outcome where the forge already has it. */
  public Outcome alreadyDone() {
    return outcome(Outcome.Result.ALREADY_DONE, detail);
  }

  public Outcome done() {
    return outcome(Outcome.Result.DONE, detail);
  }

  /** Returns its outcome for the first subject. */
  public Outcome outcome(Outcome.Result result, String how) {
    return Outcome.of(subjects.get(0), step, result, how);
  }

  Outcome planned() {
    return outcome(Outcome.Result.PLANNED, detail).toBuilder().text(text).build();
  }
}
