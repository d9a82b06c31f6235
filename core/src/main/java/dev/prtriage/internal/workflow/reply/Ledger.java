package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.plan.Outcome;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether each write of a plan is sent, only listed or refused, and afterwards checks the
 * sent ones against a last read.
 */
final class Ledger {
  private final Call call;
  private final boolean dryRun;
  private final IdentityHashMap<Outcome, Predicate<FreshRead>> unconfirmed =
      new IdentityHashMap<>();
  private @Nullable Failure refusal;
  private boolean hasRefused;

  Ledger(Call call, boolean dryRun) {
    this.call = call;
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

  void note(List<String> ids, String step, Outcome.Result result, String detail) {
    ids.forEach(id -> call.note(id, step, result, detail));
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
      Outcome outcome = Outcome.of(id, write.step(), result, detail).toBuilder().text(text).build();
      call.note(outcome);
      if (result == Outcome.Result.DONE) {
        unconfirmed.put(outcome, write.shownBy());
      }
      text = null;
    }
  }

  /** Marks as failed each write that the last read does not show, whatever the forge answered. */
  void confirm(FreshRead last) {
    call.revise(
        outcome ->
            unconfirmed.getOrDefault(outcome, reading -> true).test(last)
                ? outcome
                : Outcome.of(
                    outcome.finding(),
                    outcome.step(),
                    Outcome.Result.FAILED,
                    "The forge accepted this, but the last read does not show it. Look at the pull request, then apply the plan again."));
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
      String step,
      String detail,
      @Nullable String text,
      Predicate<FreshRead> shownBy) {
    /** Returns a write that posts no text, and that no read shows. */
    static Write unseen(List<String> ids, String step, String detail) {
      return new Write(ids, step, detail, null, reading -> true);
    }
  }
}
