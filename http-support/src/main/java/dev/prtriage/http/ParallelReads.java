package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.util.DaemonThreads;
import dev.prtriage.model.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs reads at the same time. Closing it stops those that are still running. */
public final class ParallelReads implements AutoCloseable {
  /** An idle thread ends after a second, so a closed client leaves none behind. */
  private static final ExecutorService POOL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          new DaemonThreads("pr-triage-http"));

  private final List<Future<?>> started = new ArrayList<>();

  /** Starts a task. The result waits for it, and throws what it threw. */
  public <T> Supplier<T> start(Supplier<T> task) {
    Future<T> future = submit(task::get);
    started.add(future);
    return () -> await(future);
  }

  /** Reads each item, a few at once, and returns the results in order. A failure stops the rest. */
  public static <T, R> List<R> map(List<T> items, int atOnce, Function<? super T, R> read) {
    if (items.size() == 1) {
      return List.of(read.apply(items.get(0)));
    }
    Map<Integer, R> results = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger();
    Callable<Boolean> worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
              results.put(i, read.apply(items.get(i)));
            }
            return true;
          } finally {
            next.set(items.size());
          }
        };
    try (ParallelReads workers = new ParallelReads()) {
      for (int i = 0; i < Math.min(atOnce, items.size()); i++) {
        workers.started.add(submit(worker));
      }
      workers.started.forEach(ParallelReads::await);
    }
    return IntStream.range(0, items.size())
        .mapToObj(i -> Objects.requireNonNull(results.get(i)))
        .toList();
  }

  static <T> Future<T> submit(Callable<T> task) {
    return POOL.submit(task);
  }

  /** Restores the interrupt flag, so that the caller's own code sees it too. */
  static ForgeException interrupted() {
    Thread.currentThread().interrupt();
    return new ForgeException(
        ErrorCode.INTERRUPTED, "The call was interrupted before the forge had answered.");
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    started.forEach(future -> future.cancel(true));
  }
}
