package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Chooses one move from what was seen and what is remembered, and makes it. */
record DriveStep(
    ReadinessReader reader, DriveOptions options, ReadinessRules rules, DriveProgress progress) {
  private static final int MAX_ATTEMPTS = 2;
  private static final Duration LONGEST_PAUSE_FOR_PEOPLE = Duration.ofMinutes(5);

  /** How long the forge gets to show a write of ours. */
  static final Duration SHORT_PAUSE = Duration.ofSeconds(10);

  DriveReport run() {
    try {
      return move();
    } catch (ForgeException e) {
      return afterFailure(e.failure());
    }
  }

  private DriveReport move() {
    NextAction next = rules.nextAction();
    boolean mayUpdate =
        rules.isOpen()
            && !rules.state.conflict()
            && !rules.state.queued()
            && next != NextAction.CHANGE_BASE;
    if (mayUpdate && (progress.state.updateDue || isUpdating())) {
      return update("Its base has moved.");
    } else if (rules.isTooEarly()) {
      return await(
          ReadinessReader.LONGEST_PAUSE, "The head is new, and review bots may yet turn up.");
    }
    String blockers = rules.details();
    return switch (next) {
      case NONE ->
          rules.pull.state() == PullRequest.Lifecycle.MERGED
              ? stop(StopReason.MERGED, "It is merged.")
              : stop(StopReason.CLOSED, blockers);
      case CHANGE_BASE -> stop(StopReason.NEEDS_PERSON, blockers);
      case RESOLVE_CONFLICT -> resolveConflict(blockers);
      case WAIT -> await(ReadinessReader.LONGEST_PAUSE, blockers);
      case WAIT_FOR_PEOPLE, APPROVE_WORKFLOWS, RESOLVE_THREADS -> awaitPeople(blockers);
      case INVESTIGATE -> investigate(blockers);
      case ADDRESS_FINDINGS, FIX_CHECKS -> round(blockers);
      case MARK_READY -> markReady(blockers);
      case UPDATE_BRANCH -> update(blockers);
      case MERGE -> rules.state.queued() ? stop(StopReason.QUEUED, Merger.QUEUED) : merge();
    };
  }

  private DriveReport awaitPeople(String blockers) {
    if (options.fix().applyOptions().replyOnly() && rules.has(Blocker.Kind.OPEN_FINDINGS)) {
      String done = "Every finding is answered, and its thread is left to its reviewer. ";
      return stop(StopReason.ANSWERED, done + blockers);
    }
    return await(LONGEST_PAUSE_FOR_PEOPLE, blockers);
  }

  private DriveReport await(Duration longestPause, String detail) {
    Duration silence = progress.silence();
    if (progress.isSilentFor(options.silenceLimit())) {
      String minutes = PlainText.count(silence.toMinutes(), "minute");
      return stop(StopReason.SILENCE, "Nothing has changed for " + minutes + ". " + detail);
    }
    return progress.goOn(
        ReadinessReader.pause(silence, longestPause, options.silenceLimit()), detail);
  }

  /** A failed read, or a refusal without a reason, often passes by itself. */
  private DriveReport investigate(String blockers) {
    if (!progress.isSilentFor(options.readiness().quietPeriod())) {
      return progress.lookAgain(blockers);
    }
    return stop(
        rules.seen.skipped().isEmpty() ? StopReason.NEEDS_PERSON : StopReason.ERROR, blockers);
  }

  private DriveReport resolveConflict(String blockers) {
    boolean mayTry = options.resolveConflicts() && options.checkouts() != null;
    return mayTry && progress.state.rounds < options.maxRounds()
        ? new RoundRunner(reader, options, rules, progress).run()
        : stop(StopReason.CONFLICT, blockers);
  }

  private DriveReport round(String blockers) {
    DriverState state = progress.state;
    List<Finding> findings = rules.findings.ourTurn;
    List<String> checks =
        rules.checks.failed.stream().map(check -> DriverState.keyOfCheck(check.name())).toList();
    List<String> keys =
        Stream.concat(findings.stream().map(DriverState::key), checks.stream()).toList();
    if (keys.stream().anyMatch(key -> state.attempts.getOrDefault(key, 0) >= MAX_ATTEMPTS)) {
      return stop(
          StopReason.FAILED_TWICE, "Two attempts at the same thing have failed. " + blockers);
    } else if (state.left.containsAll(keys)) {
      return stop(
          StopReason.NEEDS_PERSON,
          "What is left was not approved, or could not be fixed. " + blockers);
    } else if (state.left.containsAll(checks) && findings.stream().allMatch(this::isRepeat)) {
      return stop(
          StopReason.REPEATED_FINDINGS, "The findings are those of the round before. " + blockers);
    } else if (state.rounds >= options.maxRounds()) {
      String rounds = PlainText.count(state.rounds, "round");
      return stop(StopReason.ROUND_LIMIT, "Work is left after " + rounds + ". " + blockers);
    }
    return new RoundRunner(reader, options, rules, progress).run();
  }

  private boolean isRepeat(Finding finding) {
    return progress.state.left.contains(DriverState.key(finding))
        || progress.state.answered.contains(DriverState.key(finding))
        || progress.state.answered.contains(DriverState.keyOfWords(finding));
  }

  private DriveReport markReady(String blockers) {
    if (!options.markReady()) {
      return stop(
          StopReason.NEEDS_PERSON, blockers + " The options do not allow marking it ready.");
    }
    Writes writes = reader.call().writes();
    writes.once(
        session -> session.mergeWriter().markReady(rules.pull),
        session -> !session.mergeState().read(rules.pull.ref().number()).pullRequest().draft());
    note(Step.MARK_READY, Outcome.Result.DONE);
    return progress.goOn(options.readiness().quietPeriod(), "Marked it ready for review.");
  }

  private DriveReport update(String why) {
    if (!options.updateBranch()) {
      return stop(StopReason.NEEDS_PERSON, why + " The options do not allow updating it.");
    } else if (isUpdating() && progress.isSilentFor(options.readiness().waitLimit())) {
      return stop(
          StopReason.NEEDS_PERSON,
          "The forge accepted the update of the branch, and never made it.");
    } else if (isUpdating()) {
      return progress.lookAgain("The forge is updating the branch.");
    }
    // Sending this twice is harmless: it names the head, which the first one moves.
    boolean started =
        reader.call().writes().send(session -> session.mergeWriter().updateBranch(rules.pull));
    note(Step.UPDATE_BRANCH, started ? Outcome.Result.DONE : Outcome.Result.ALREADY_DONE);
    progress.state.updateDue = false;
    progress.state.changedAt = reader.call().host().now();
    if (started) {
      progress.state.updatedHeads.add(rules.pull.headSha());
      return progress.goOn(SHORT_PAUSE, "Asked the forge to update the branch.");
    }
    return rules.state.gate() == MergeState.Gate.BEHIND
        ? stop(
            StopReason.NEEDS_PERSON,
            "The forge says that the branch is behind, and finds nothing to update.")
        : progress.goOn(SHORT_PAUSE, "The branch is up to date.");
  }

  private boolean isUpdating() {
    return progress.state.updatedHeads.contains(rules.pull.headSha());
  }

  private DriveReport merge() {
    MergePlan plan = MergePlan.propose(rules.readiness());
    MergeMethod method = options.chosenMergeMethod();
    plan = method == null ? plan : plan.withMethod(method);
    plan = options.deleteBranch() ? plan.withBranchDeletion() : plan;
    MergePlan.Approved approved =
        options.mergeWhenReady() ? plan.approve() : options.approver().approveMerge(plan);
    if (approved == null || !isThisHead(approved.plan().readiness().pullRequest())) {
      return progress.stop(StopReason.READY, "It is ready, and no merge of this head is approved.");
    }
    Receipt receipt = new Merger(reader.call(), approved.plan()).run();
    progress.add(receipt);
    Failure error = receipt.error();
    if (Objects.requireNonNull(receipt.pullRequest()).state() == PullRequest.Lifecycle.MERGED) {
      return progress.stop(
          StopReason.MERGED, "It is merged." + (error == null ? "" : " " + error.message()));
    }
    return error == null ? progress.stop(StopReason.QUEUED, Merger.QUEUED) : afterFailure(error);
  }

  private boolean isThisHead(PullRequest other) {
    return other.ref().equals(rules.pull.ref()) && other.headSha().equals(rules.pull.headSha());
  }

  /** Where the pull request changed under us, the next look tells what to do. */
  private DriveReport afterFailure(Failure failure) {
    return switch (failure.code()) {
      case CONFLICT -> progress.stop(StopReason.CONFLICT, failure.message());
      case CLOSED -> progress.stop(StopReason.CLOSED, failure.message());
      case UNSUPPORTED -> progress.stop(StopReason.NEEDS_PERSON, failure.message());
      case HEAD_MOVED, NOT_READY ->
          progress.isSilentFor(options.silenceLimit())
              ? progress.fail(failure)
              : progress.lookAgain(failure.message());
      default -> progress.fail(failure);
    };
  }

  private DriveReport stop(StopReason reason, String detail) {
    Readiness last = reader.report(rules);
    progress.readiness = reason == StopReason.SILENCE ? ReadinessReader.timedOut(last) : last;
    progress.leaveOpen(rules.findings.blocking, "Driving stopped: " + reason + ".");
    return progress.stop(reason, detail);
  }

  private void note(String step, Outcome.Result result) {
    reader.call().note(step, result, rules.pull.headSha());
    progress.add(reader.call().receipt(null));
  }
}
