package dev.prtriage;

import dev.prtriage.internal.util.DaemonThreads;
import dev.prtriage.internal.workflow.triage.Pipeline;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.result.TriageResult;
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

/**
 * Runs many pull requests side by side. Only as many results as there are workers are held at a
 * time.
 */
final class Batch {
  private final Pipeline pipeline;
  private final int concurrency;

  Batch(Pipeline pipeline, int concurrency) {
    this.pipeline = pipeline;
    this.concurrency = concurrency;
  }

  void run(List<PrRef> refs, BatchListener listener) {
    ExecutorService workers =
        Executors.newFixedThreadPool(concurrency, new DaemonThreads("pr-triage batch"));
    CompletionService<TriageResult> finished = new ExecutorCompletionService<>(workers);
    IdentityHashMap<Future<TriageResult>, PrRef> running = new IdentityHashMap<>();
    Iterator<PrRef> waiting = refs.iterator();
    int done = 0;
    try {
      while (done < refs.size()) {
        while (running.size() < concurrency && waiting.hasNext()) {
          PrRef ref = waiting.next();
          running.put(finished.submit(() -> pipeline.run(ref)), ref);
        }
        Future<TriageResult> next = finished.take();
        TriageResult result = resultOf(next, Objects.requireNonNull(running.get(next)));
        running.remove(next);
        listener.onResult(result, ++done, refs.size());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      List<PrRef> unread = new ArrayList<>(running.values());
      waiting.forEachRemaining(unread::add);
      Failure interrupted =
          new Failure(
              ErrorCode.INTERRUPTED,
              "The batch was interrupted before this pull request was read. Run it again.");
      for (PrRef ref : unread) {
        listener.onResult(pipeline.failed(ref, interrupted), ++done, refs.size());
      }
    } finally {
      workers.shutdownNow();
    }
  }

  private TriageResult resultOf(Future<TriageResult> finished, PrRef ref)
      throws InterruptedException {
    try {
      return finished.get();
    } catch (ExecutionException e) {
      return pipeline.failed(
          ref,
          new Failure(
              ErrorCode.UNEXPECTED,
              "The run threw "
                  + e.getCause()
                  + ". Run this pull request alone to see the stack trace."));
    }
  }
}
