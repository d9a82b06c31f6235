package dev.prtriage.internal.util;

/** Ends a step when its run's time is up. Steps call it in their long loops, and need no clock. */
@FunctionalInterface
public interface Deadline {
  /** Never runs out. */
  Deadline NONE = () -> {};

  /** Throws if the time is up. Never call it where an exception is caught and passed over. */
  void check();
}
