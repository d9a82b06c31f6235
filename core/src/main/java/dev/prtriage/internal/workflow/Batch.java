package dev.prtriage.internal.workflow;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.util.DaemonThreads;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads many things side by side. Only as many results as there are workers are held at a time. */
public record Batch(int concurrency) {
  /** Takes each result as it finishes, on the thread that started the batch. */
  public interface Listener<R> {
    void onResult(R result, int done, int total);
  }

  /**
   * Hands over one result for each item.
   *
   * @param failed makes the result of an item whose read threw or was interrupted
   */
  public <T, R> void run(
      List<T> items, Function<T, R> read, BiFunction<T, Failure, R> failed, Listener<R> listener) {
    ExecutorService workers =
        Executors.newFixedThreadPool(concurrency, new DaemonThreads("pr-triage batch"));
    CompletionService<R> finished = new ExecutorCompletionService<>(workers);
    IdentityHashMap<Future<R>, T> running = new IdentityHashMap<>();
    Iterator<T> waiting = items.iterator();
    int done = 0;
    try {
      while (done < items.size()) {
        while (running.size() < concurrency && waiting.hasNext()) {
          T item = waiting.next();
          running.put(finished.submit(() -> read.apply(item)), item);
        }
        Future<R> next = finished.take();
        R result;
        try {
          result = next.get();
        } catch (ExecutionException e) {
          result = failed.apply(Objects.requireNonNull(running.get(next)), failureOf(e));
        }
        running.remove(next);
        listener.onResult(result, ++done, items.size());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      List<T> unread = new ArrayList<>(running.values());
      waiting.forEachRemaining(unread::add);
      Failure interrupted =
          new Failure(
              ErrorCode.INTERRUPTED,
              "The batch was interrupted before this was read. Run it again.");
      for (T item : unread) {
        listener.onResult(failed.apply(item, interrupted), ++done, items.size());
      }
    } finally {
      workers.shutdownNow();
    }
  }

  private static Failure failureOf(ExecutionException thrown) {
    return thrown.getCause() instanceof ForgeException known
        ? known.failure()
        : new Failure(
            ErrorCode.UNEXPECTED,
            "The run threw "
                + thrown.getCause()
                + ". Run this pull request alone to see the stack trace.");
  }
}
