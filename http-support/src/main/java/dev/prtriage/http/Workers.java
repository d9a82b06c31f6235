package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * The threads that requests run on. They are daemons and end when idle, so nothing needs closing.
 */
final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "pr-triage-http");
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  static <T> Future<T> submit(Callable<T> task) {
    return POOL.submit(task);
  }

  /** Restores the flag, so that the caller's own code sees the interrupt too. */
  static ForgeException interrupted() {
    Thread.currentThread().interrupt();
    return new ForgeException(
        ErrorCode.INTERRUPTED, "The call was interrupted before the forge had answered.");
  }
}
