package dev.prtriage.internal.workflow;

import dev.prtriage.plan.Outcome;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends each write of a plan, or in a dry run only lists it. Both go through the same code up to
 * here, so that a dry run shows exactly what would be sent.
 */
public record PlannedWrites(boolean dryRun) {
  /**
   * Returns the outcome of one write.
   *
   * @param planned the detail for a dry run
   * @param text what the write posts, if anything
   * @param send makes the write, and returns the detail for the receipt
   */
  public Outcome make(
      String subject, String step, String planned, @Nullable String text, Supplier<String> send) {
    return dryRun
        ? Outcome.of(subject, step, Outcome.Result.PLANNED, planned).toBuilder().text(text).build()
        : Outcome.of(subject, step, Outcome.Result.DONE, send.get());
  }

  /** Returns the outcome of a write that has no text and no detail. */
  public Outcome make(String subject, String step, Runnable send) {
    return make(
        subject,
        step,
        "",
        null,
        () -> {
          send.run();
          return "";
        });
  }
}
