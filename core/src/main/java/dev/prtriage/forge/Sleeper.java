package dev.prtriage.forge;

import java.time.Duration;

/** The way the library waits. A test passes one that advances its clock. */
@FunctionalInterface
public interface Sleeper {
  /**
   * Returns once the duration has passed.
   *
   * @throws InterruptedException if the thread is interrupted first
   */
  void sleep(Duration duration) throws InterruptedException;
}
