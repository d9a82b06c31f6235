package dev.prtriage.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs reads at the same time. Closing it stops those that are still running. */
public final class ParallelReads implements AutoCloseable {
  private final List<Future<?>> started = new ArrayList<>();

  /** Starts a task. The result waits for it, and throws what it threw. */
  public <T> Supplier<T> start(Supplier<T> task) {
    Future<T> future = Workers.submit(task::get);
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
    Callable<Boolean> lane =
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
    try (ParallelReads lanes = new ParallelReads()) {
      for (int i = 0; i < Math.min(atOnce, items.size()); i++) {
        lanes.started.add(Workers.submit(lane));
      }
      lanes.started.forEach(ParallelReads::await);
    }
    return IntStream.range(0, items.size())
        .mapToObj(i -> Objects.requireNonNull(results.get(i)))
        .toList();
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw Workers.interrupted();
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
