package dev.prtriage.internal.util;

import java.util.function.Supplier;

/**
 * Ends the pure steps when their run's time is up. A workflow supplies the test, and the steps call
 * {@link #check} in their long loops, so they need no clock.
 */
public final class StepDeadline {
  private static final ThreadLocal<Runnable> CHECK = new ThreadLocal<>();

  private StepDeadline() {}

  /**
   * Runs steps on this thread.
   *
   * @param check throws once the time is up
   */
  public static <T> T enforce(Runnable check, Supplier<T> steps) {
    Runnable outer = CHECK.get();
    CHECK.set(check);
    try {
      return steps.get();
    } finally {
      if (outer == null) {
        CHECK.remove();
      } else {
        CHECK.set(outer);
      }
    }
  }

  /** Throws if the time is up. Never call it where an exception is caught and passed over. */
  public static void check() {
    Runnable check = CHECK.get();
    if (check != null) {
      check.run();
    }
  }
}
