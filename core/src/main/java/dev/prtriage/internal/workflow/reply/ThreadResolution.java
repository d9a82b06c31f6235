package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.State;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens threads again, and resolves those in which nothing is left to answer. */
record ThreadResolution(Call call, FreshRead reading, Confirmations confirmations) {
  /** If the first read is older than this, threads are read again for new objections. */
  private static final Duration FRESH = Duration.ofSeconds(30);

  private record Target(ReviewThread thread, List<String> ids) {}

  /**
   * Opens threads before the reply that records it, so that a plan that stopped between the two is
   * still current. Returns the replies that may follow: all but those whose thread would not open.
   */
  List<ApprovedReply> reopenBefore(List<ApprovedReply> replies) {
    List<ApprovedReply> next = new ArrayList<>(replies);
    ApprovedReply.byThread(replies.stream().filter(ApprovedReply::reopens).toList())
        .forEach(
            (thread, together) -> {
              if (reading.isResolved(thread) && !reopen(thread, ApprovedReply.ids(together))) {
                next.removeAll(together);
              }
            });
    return next;
  }

  private boolean reopen(ReviewThread thread, List<String> ids) {
    Write write = new Write(ids, Step.UNRESOLVE, thread.root().url(), null);
    confirmations.expect(write, later -> !later.isResolved(thread));
    return call.attempt(
        write,
        () ->
            call.writeRepeatable(
                write, session -> session.writer().unresolve(reading.pullRequest(), thread)));
  }

  /** Takes the replies that are now on the forge, and resolves in batches. */
  void resolveAfter(List<ApprovedReply> replies) {
    Set<String> decided =
        Set.copyOf(ApprovedReply.ids(replies, reply -> reply.answer().resolves()));
    List<Target> targets = new ArrayList<>();
    reading
        .snapshot()
        .threads()
        .forEach(thread -> targetIn(thread, decided).ifPresent(targets::add));
    if (call.options().resolvePraise()) {
      targets.addAll(praise());
    }
    for (ApprovedReply reply : replies) {
      targets.removeIf(target -> reply.reopens() && target.thread().equals(reply.thread()));
    }
    dropNewObjections(targets);
    if (!targets.isEmpty()) {
      Target last = targets.get(targets.size() - 1);
      if (!new AutoMergeGuard(call, reading)
          .allows(targets.stream().map(Target::thread).toList(), replies, last.ids())) {
        targets.remove(last);
      }
    }
    List<Target> due = new ArrayList<>();
    for (Target target : targets) {
      Write write = new Write(target.ids(), Step.RESOLVE, target.thread().root().url(), null);
      confirmations.expect(write, later -> later.isResolved(target.thread()));
      if (call.admits(write)) {
        due.add(target);
      }
    }
    Lists.partition(due, Math.max(1, call.session().writer().resolveBatchSize()))
        .forEach(this::resolve);
  }

  private Optional<Target> targetIn(ReviewThread thread, Set<String> decided) {
    List<Finding> findings = reading.findingsIn(thread);
    List<String> all = findings.stream().map(Finding::id).toList();
    Target target = new Target(thread, all.stream().filter(decided::contains).toList());
    if (reading.isResolved(thread)) {
      note(target, Result.ALREADY_DONE, thread.root().url());
    } else if (thread.id().isEmpty()) {
      note(
          target,
          Result.SKIPPED,
          "It cannot be resolved from here, so the conversation stays open on the page. The reply closes the finding.");
    } else if (findings.stream()
        .anyMatch(one -> !decided.contains(one.id()) && one.state() != State.RESOLVED)) {
      note(target, Result.SKIPPED, "Another finding in this thread is still open.");
    } else if (!target.ids().isEmpty()) {
      return Optional.of(target);
    } else if (call.options().resolveSettled() && !all.isEmpty()) {
      return Optional.of(new Target(thread, all));
    }
    return Optional.empty();
  }

  private List<Target> praise() {
    return reading.result().setAside().stream()
        .filter(aside -> aside.reason().equals(SetAside.PRAISE))
        .flatMap(aside -> Stream.ofNullable(reading.threadOf(aside.source())))
        .filter(thread -> thread.resolution() == ReviewThread.Resolution.UNRESOLVED)
        .filter(thread -> thread.replies().isEmpty() && reading.findingsIn(thread).isEmpty())
        .map(thread -> new Target(thread, List.of("comment-" + thread.root().id())))
        .toList();
  }

  private void dropNewObjections(List<Target> targets) {
    if (targets.isEmpty() || call.host().now().isBefore(reading.snapshot().readAt().plus(FRESH))) {
      return;
    }
    try {
      FreshRead now = FreshRead.of(call, reading.pullRequest().ref());
      for (Target target : List.copyOf(targets)) {
        if (!digests(now, target).equals(digests(reading, target))) {
          note(
              target,
              Result.SKIPPED,
              "It got a new objection while the replies were being posted.");
          targets.remove(target);
        }
      }
    } catch (ForgeException e) {
      String why = "The thread could not be read again. " + e.getMessage();
      targets.forEach(target -> note(target, Result.FAILED, why));
      targets.clear();
    }
  }

  private static Set<String> digests(FreshRead reading, Target target) {
    return reading.findingsIn(target.thread()).stream()
        .map(Marker::digestOf)
        .collect(Collectors.toSet());
  }

  private void resolve(List<Target> batch) {
    List<Target> pending = new ArrayList<>(batch);
    try {
      call.writes().send(session -> attempt(session.writer(), pending));
    } catch (ForgeException e) {
      pending.forEach(target -> note(target, Result.FAILED, e.failure().message()));
    }
  }

  /**
   * Takes out of {@code pending} the threads whose outcome is final, and throws if others are worth
   * another try.
   */
  private boolean attempt(FeedbackWriter writer, List<Target> pending) {
    Map<String, ForgeException> failures =
        writer.resolve(reading.pullRequest(), pending.stream().map(Target::thread).toList());
    ForgeException transientFailure = null;
    for (Target target : List.copyOf(pending)) {
      ForgeException failure = failures.get(target.thread().id());
      if (failure == null) {
        note(target, Result.DONE, target.thread().root().url());
      } else if (failure.isOutcomeUnknown() || failure.retryAt() != null) {
        transientFailure = failure;
        continue;
      } else {
        note(target, Result.FAILED, failure.failure().message());
      }
      pending.remove(target);
    }
    if (transientFailure != null) {
      throw transientFailure;
    }
    return true;
  }

  private void note(Target target, Result result, String detail) {
    call.note(target.ids(), Step.RESOLVE, result, detail);
  }
}
