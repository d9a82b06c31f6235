package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.State;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Resolves the threads in which nothing is left to answer, in batches. */
record ThreadResolution(Call call, FreshRead reading, Confirmations confirmations) {
  /** If the first read is older than this, threads are read again for new objections. */
  private static final Duration FRESH = Duration.ofSeconds(30);

  /** Takes the replies that are now on the forge. */
  void after(List<ApprovedReply> replies) {
    Set<String> decided =
        Set.copyOf(ApprovedReply.ids(replies.stream().filter(ApprovedReply::resolves).toList()));
    List<Target> targets = new ArrayList<>();
    for (ReviewThread thread : reading.snapshot().threads()) {
      targetIn(thread, decided).ifPresent(targets::add);
    }
    if (call.options().resolvePraise()) {
      targets.addAll(praise());
    }
    for (ApprovedReply reply : replies) {
      targets.removeIf(target -> reply.reopens() && target.thread().equals(reply.thread()));
    }
    List<Target> due = new ArrayList<>();
    for (Target target : withoutAutoMergeTrigger(withoutNewObjections(targets), replies)) {
      confirmations.expect(target.write(), later -> later.isResolved(target.thread()));
      if (call.admits(target.write())) {
        due.add(target);
      }
    }
    int size = Math.max(1, call.session().writer().resolveBatchSize());
    for (int from = 0; from < due.size(); from += size) {
      resolve(new ArrayList<>(due.subList(from, Math.min(due.size(), from + size))));
    }
  }

  private Optional<Target> targetIn(ReviewThread thread, Set<String> decided) {
    List<Finding> findings = reading.findingsIn(thread);
    List<String> ids = findings.stream().map(Finding::id).filter(decided::contains).toList();
    boolean restIsSettled =
        findings.stream()
            .allMatch(
                finding -> decided.contains(finding.id()) || finding.state() == State.RESOLVED);
    if (reading.isResolved(thread)) {
      call.note(ids, Step.RESOLVE, Outcome.Result.ALREADY_DONE, thread.root().url());
    } else if (thread.id().isEmpty()) {
      call.note(
          ids,
          Step.RESOLVE,
          Outcome.Result.SKIPPED,
          "It cannot be resolved from here, so the conversation stays open on the page. The reply closes the finding.");
    } else if (!restIsSettled) {
      call.note(
          ids,
          Step.RESOLVE,
          Outcome.Result.SKIPPED,
          "Another finding in this thread is still open.");
    } else if (!ids.isEmpty()) {
      return Optional.of(new Target(thread, ids));
    } else if (call.options().resolveSettled() && !findings.isEmpty()) {
      return Optional.of(new Target(thread, findings.stream().map(Finding::id).toList()));
    }
    return Optional.empty();
  }

  private List<Target> praise() {
    List<Target> targets = new ArrayList<>();
    for (SetAside aside : reading.result().setAside()) {
      ReviewThread thread = reading.threadOf(aside.source());
      if (aside.reason().equals(SetAside.PRAISE)
          && thread != null
          && thread.resolution() == ReviewThread.Resolution.UNRESOLVED
          && thread.replies().isEmpty()
          && reading.findingsIn(thread).isEmpty()) {
        targets.add(new Target(thread, List.of("comment-" + thread.root().id())));
      }
    }
    return targets;
  }

  private List<Target> withoutAutoMergeTrigger(List<Target> targets, List<ApprovedReply> replies) {
    if (targets.isEmpty()) {
      return targets;
    }
    Set<String> answered =
        Set.copyOf(
            ApprovedReply.ids(
                replies.stream()
                    .filter(reply -> reply.marker().answer() != Answer.REPLIED && !reply.reopens())
                    .toList()));
    int last = targets.size() - 1;
    return new AutoMergeGuard(call, reading)
            .allows(
                targets.stream().map(Target::thread).toList(), answered, targets.get(last).ids())
        ? targets
        : targets.subList(0, last);
  }

  private List<Target> withoutNewObjections(List<Target> targets) {
    Instant readAt = reading.snapshot().readAt();
    if (targets.isEmpty() || call.host().now().isBefore(readAt.plus(FRESH))) {
      return targets;
    }
    try {
      FreshRead now = FreshRead.of(call, reading.pullRequest().ref());
      Map<Boolean, List<Target>> byUnchanged =
          targets.stream()
              .collect(
                  Collectors.partitioningBy(
                      target -> digests(now, target).equals(digests(reading, target))));
      byUnchanged
          .getOrDefault(false, List.of())
          .forEach(
              target ->
                  call.note(
                      target.ids(),
                      Step.RESOLVE,
                      Outcome.Result.SKIPPED,
                      "It got a new objection while the replies were being posted."));
      return byUnchanged.getOrDefault(true, List.of());
    } catch (ForgeException e) {
      targets.forEach(
          target ->
              call.note(
                  target.ids(),
                  Step.RESOLVE,
                  Outcome.Result.FAILED,
                  "The thread could not be read again. " + e.getMessage()));
      return List.of();
    }
  }

  private static Set<String> digests(FreshRead reading, Target target) {
    return reading.findingsIn(target.thread()).stream()
        .map(Marker::digestOf)
        .collect(Collectors.toSet());
  }

  private void resolve(List<Target> pending) {
    try {
      call.writes().send(session -> attempt(session.writer(), pending));
    } catch (ForgeException e) {
      pending.forEach(
          target ->
              call.note(target.ids(), Step.RESOLVE, Outcome.Result.FAILED, e.failure().message()));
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
    for (Iterator<Target> targets = pending.iterator(); targets.hasNext(); ) {
      Target target = targets.next();
      ForgeException failure = failures.get(target.thread().id());
      if (failure != null && (failure.isOutcomeUnknown() || failure.retryAt() != null)) {
        transientFailure = failure;
        continue;
      }
      call.note(
          target.ids(),
          Step.RESOLVE,
          failure == null ? Outcome.Result.DONE : Outcome.Result.FAILED,
          failure == null ? target.thread().root().url() : failure.failure().message());
      targets.remove();
    }
    if (transientFailure != null) {
      throw transientFailure;
    }
    return true;
  }

  private record Target(ReviewThread thread, List<String> ids) {
    Write write() {
      return new Write(ids, Step.RESOLVE, thread.root().url(), null);
    }
  }
}
