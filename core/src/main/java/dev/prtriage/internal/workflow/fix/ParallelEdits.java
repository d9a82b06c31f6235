package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession.TemporaryTree;
import dev.prtriage.internal.util.DaemonThreads;
import dev.prtriage.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * Lets fixers work side by side, each on one file's findings in a temporary work tree. The edits
 * are only drafts, which {@link EditSource} replays in the checkout.
 */
record ParallelEdits(FixContext context, Editor editor, EditSource source) {
  void draft(List<Job> jobs) {
    // A task may change any file, and may build on the fixes, so it waits for them.
    List<Job> fixes =
        jobs.stream().filter(job -> job.finding() != null && !job.path().isEmpty()).toList();
    Queue<List<Job>> byFile = new ConcurrentLinkedQueue<>(Lists.groupBy(fixes, Job::path).values());
    int threads = Math.min(context.options().concurrency(), byFile.size());
    if (threads < 2) {
      return;
    }
    String head = context.history().head();
    List<TemporaryTree> trees = new ArrayList<>();
    AtomicBoolean offLimits = new AtomicBoolean();
    try {
      for (int i = 0; i < threads; i++) {
        context.session().openTemporaryTree(head).ifPresent(trees::add);
      }
      Consumer<TemporaryTree> worker = tree -> work(editor.in(tree), head, byFile, offLimits);
      // The trees share git's settings and hooks, so a write there cannot be traced to one fixer.
      // Made again one at a time, it can.
      if (!context.tree().watch(() -> runAll(trees, worker)).isEmpty() || offLimits.get()) {
        source.forgetAll();
      }
    } finally {
      trees.forEach(TemporaryTree::close);
      // A fixer that wrote to the checkout, and not to its own tree, has passed no guard.
      context.tree().restore(head);
    }
  }

  private void work(Editor own, String head, Queue<List<Job>> byFile, AtomicBoolean offLimits) {
    for (List<Job> jobs = byFile.poll(); jobs != null && !offLimits.get(); jobs = byFile.poll()) {
      own.tree().restore(head);
      List<Job> made = new ArrayList<>();
      for (Job job : jobs) {
        try {
          source.keep(own.edit(job, made, null));
          made.add(job);
        } catch (EditRejection rejection) {
          offLimits.compareAndSet(false, rejection.offLimits);
          source.reject(job, rejection);
        }
      }
    }
  }

  /** Returns only when every worker has ended. A failure or an interrupt stops them all. */
  private static void runAll(List<TemporaryTree> trees, Consumer<TemporaryTree> worker) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    for (TemporaryTree tree : trees) {
      Thread thread = new DaemonThreads("pr-triage-fixer").newThread(() -> worker.accept(tree));
      thread.setUncaughtExceptionHandler(
          (failed, thrown) -> {
            failure.compareAndSet(null, thrown);
            threads.forEach(Thread::interrupt);
          });
      threads.add(thread);
    }
    threads.forEach(Thread::start);
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure.get() instanceof RuntimeException thrown) {
      throw thrown;
    } else if (failure.get() instanceof Error thrown) {
      throw thrown;
    }
  }
}
