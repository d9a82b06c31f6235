package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.plan.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The gate that every write of a plan passes, and the record of how each went. */
final class Ledger {
  private final boolean dryRun;
  private final List<Line> lines = new ArrayList<>();
  private @Nullable Failure refusal;
  private boolean hasRefused;

  Ledger(boolean dryRun) {
    this.dryRun = dryRun;
  }

  /** From now on, no write is made or planned. */
  void refuseWrites(ErrorCode code, String message) {
    refusal = new Failure(code, message);
  }

  /** Returns why writes were refused, or null if none was. */
  @Nullable Failure refusal() {
    return hasRefused ? refusal : null;
  }

  void note(List<String> ids, Step step, Outcome.Result result, String detail) {
    ids.forEach(id -> lines.add(new Line(step.outcome(id, result, detail), reading -> true)));
  }

  /** Returns whether the write should now be sent. If not, its outcome is recorded. */
  boolean admits(Write write) {
    if (refusal != null) {
      hasRefused = true;
      record(write, Outcome.Result.FAILED, refusal.message());
    } else if (dryRun) {
      record(write, Outcome.Result.PLANNED, write.detail());
    }
    return refusal == null && !dryRun;
  }

  /** Makes a write, and returns whether what depends on it may follow. */
  boolean make(Write write, Supplier<Outcome.Result> send) {
    if (!admits(write)) {
      return refusal == null;
    }
    try {
      record(write, send.get(), write.detail());
      return true;
    } catch (ForgeException e) {
      record(write, Outcome.Result.FAILED, e.failure().message());
      return false;
    }
  }

  void record(Write write, Outcome.Result result, String detail) {
    String text = result == Outcome.Result.PLANNED ? write.text() : null;
    for (String id : write.ids()) {
      lines.add(
          new Line(
              write.step().outcome(id, result, detail).toBuilder().text(text).build(),
              write.shownBy()));
      text = null;
    }
  }

  /**
   * Returns the outcomes. A write that the last read does not show has failed, whatever the forge
   * answered.
   */
  List<Outcome> outcomes(@Nullable FreshRead last) {
    return lines.stream()
        .map(line -> last == null ? line.outcome() : line.confirmedBy(last))
        .toList();
  }

  /**
   * One request that changes the forge.
   *
   * @param ids what it is for
   * @param detail where it goes, or what it is
   * @param text what it posts, if anything
   * @param shownBy whether a later read shows it
   */
  record Write(
      List<String> ids,
      Step step,
      String detail,
      @Nullable String text,
      Predicate<FreshRead> shownBy) {
    /** Returns a write that posts no text, and that no read shows. */
    static Write unseen(List<String> ids, Step step, String detail) {
      return new Write(ids, step, detail, null, reading -> true);
    }
  }

  private record Line(Outcome outcome, Predicate<FreshRead> shownBy) {
    Outcome confirmedBy(FreshRead last) {
      if (outcome.result() != Outcome.Result.DONE || shownBy.test(last)) {
        return outcome;
      }
      return outcome.toBuilder()
          .result(Outcome.Result.FAILED)
          .detail(
              "The forge accepted this, but the last read does not show it. Look at the pull request, then apply the plan again.")
          .build();
    }
  }
}
