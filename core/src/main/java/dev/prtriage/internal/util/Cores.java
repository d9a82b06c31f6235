package dev.prtriage.internal.util;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Spreads work that waits for nothing over the calling thread and the JVM's common pool. */
public final class Cores {
  private static final int COUNT = Runtime.getRuntime().availableProcessors();

  private Cores() {}

  /**
   * Returns the results in the order of the items. Unlike a parallel stream, it hands out one item
   * at a time, because one comment can take as long as all the others; and it throws the very
   * exception that the work threw, once no work is running.
   */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    int workers = Math.min(COUNT, items.size());
    if (workers < 2) {
      return items.stream().map(work).toList();
    }
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    IntStream.range(0, workers)
        .parallel()
        .forEach(
            worker -> {
              try {
                for (int at = next.getAndIncrement();
                    at < items.size() && failure.get() == null;
                    at = next.getAndIncrement()) {
                  results.set(at, work.apply(items.get(at)));
                }
              } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
              }
            });
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /** As {@link #map}, for work that changes its own item. */
  public static <T> void forEach(List<T> items, Consumer<T> work) {
    map(
        items,
        item -> {
          work.accept(item);
          return item;
        });
  }
}
