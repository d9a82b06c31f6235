package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The pure step of driving: what was seen and what is remembered go in, and the next move comes
 * out.
 */
final class MovePlanner {
  private static final int MAX_ATTEMPTS = 2;

  private final ReadinessRules rules;
  private final Readiness readiness;
  private final DriverState state;
  private final DriveOptions options;
  private final Duration silence;

  private MovePlanner(ReadinessRules rules, DriverState state, DriveOptions options) {
    this.rules = rules;
    this.readiness = rules.readiness();
    this.state = state;
    this.options = options;
    this.silence = state.silence(rules.seen().at());
  }

  static DriverMove next(ReadinessRules rules, DriverState state, DriveOptions options) {
    return new MovePlanner(rules, state, options).next();
  }

  private DriverMove next() {
    if (state.updateDue()
        && rules.isOpen()
        && !rules.has(Blocker.Kind.CONFLICT)
        && !rules.seen().state().queued()
        && rules.mergedBase() == null) {
      return DriverMove.to(DriverMove.Kind.UPDATE_BRANCH);
    }
    if (isUpdating() && rules.isOpen() && !rules.has(Blocker.Kind.CONFLICT)) {
      return update("");
    }
    if (rules.isTooEarly()) {
      return await(
          Polling.forMachines(silence), "The head is new, and review bots may yet turn up.");
    }
    if (readiness.isReady() && rules.seen().state().queued()) {
      return DriverMove.stop(StopReason.QUEUED, "It is queued, and not merged yet.");
    }
    String blockers = BlockerText.details(readiness);
    return switch (readiness.nextAction()) {
      case NONE ->
          readiness.pullRequest().state() == PullRequest.Lifecycle.MERGED
              ? DriverMove.stop(StopReason.MERGED, "It is merged.")
              : DriverMove.stop(StopReason.CLOSED, blockers);
      case RESOLVE_CONFLICT ->
          options.resolveConflicts()
                  && options.checkouts() != null
                  && state.rounds() < options.maxRounds()
              ? DriverMove.to(DriverMove.Kind.ROUND)
              : DriverMove.stop(StopReason.CONFLICT, blockers);
      case WAIT -> await(Polling.forMachines(silence), blockers);
      case CHANGE_BASE -> DriverMove.stop(StopReason.NEEDS_PERSON, blockers);
      case WAIT_FOR_PEOPLE, APPROVE_WORKFLOWS, RESOLVE_THREADS ->
          options.fix().applyOptions().replyOnly() && rules.has(Blocker.Kind.OPEN_FINDINGS)
              ? DriverMove.stop(
                  StopReason.ANSWERED,
                  "Every finding is answered, and its thread is left to its reviewer. " + blockers)
              : await(Polling.forPeople(silence), blockers);
      case INVESTIGATE -> investigate(blockers);
      case ADDRESS_FINDINGS, FIX_CHECKS -> round(blockers);
      case MARK_READY ->
          options.markReady()
              ? DriverMove.to(DriverMove.Kind.MARK_READY)
              : DriverMove.stop(
                  StopReason.NEEDS_PERSON,
                  blockers + " The options do not allow marking it ready.");
      case UPDATE_BRANCH -> update(blockers);
      case MERGE -> DriverMove.to(DriverMove.Kind.MERGE);
    };
  }

  private DriverMove await(Duration pause, String detail) {
    Duration left = options.silenceLimit().minus(silence);
    return left.compareTo(Duration.ZERO) <= 0
        ? DriverMove.stop(
            StopReason.SILENCE,
            "Nothing has changed for "
                + PlainText.count(silence.toMinutes(), "minute")
                + ". "
                + detail)
        : DriverMove.pause(Collections.min(List.of(pause, left)), detail);
  }

  /** A failed read, or a refusal without a reason, often passes by itself. */
  private DriverMove investigate(String blockers) {
    return silence.compareTo(options.readiness().quietPeriod()) < 0
        ? DriverMove.pause(Polling.forMachines(silence), blockers)
        : DriverMove.stop(
            readiness.status() == Status.OK ? StopReason.NEEDS_PERSON : StopReason.ERROR, blockers);
  }

  private DriverMove update(String why) {
    if (!options.updateBranch()) {
      return DriverMove.stop(
          StopReason.NEEDS_PERSON, why + " The options do not allow updating it.");
    }
    if (!isUpdating()) {
      return DriverMove.to(DriverMove.Kind.UPDATE_BRANCH);
    }
    return silence.compareTo(options.readiness().waitLimit()) < 0
        ? DriverMove.pause(Polling.forMachines(silence), "The forge is updating the branch.")
        : DriverMove.stop(
            StopReason.NEEDS_PERSON,
            "The forge accepted the update of the branch, and never made it.");
  }

  private boolean isUpdating() {
    return state.updatedHeads().contains(readiness.pullRequest().headSha());
  }

  private DriverMove round(String blockers) {
    DriverState.LastRound last = state.lastRound();
    List<Finding> findings = rules.findings().ourTurn();
    List<String> checks = rules.checks().failed().stream().map(WorkKeys::key).toList();
    List<String> keys =
        Stream.concat(findings.stream().map(WorkKeys::key), checks.stream()).toList();
    if (keys.stream().anyMatch(key -> last.attempts().getOrDefault(key, 0) >= MAX_ATTEMPTS)) {
      return DriverMove.stop(
          StopReason.FAILED_TWICE, "Two attempts at the same thing have failed. " + blockers);
    }
    if (last.left().containsAll(keys)) {
      return DriverMove.stop(
          StopReason.NEEDS_PERSON,
          "What is left was not approved, or could not be fixed. " + blockers);
    }
    if (last.left().containsAll(checks) && findings.stream().allMatch(this::isRepeat)) {
      return DriverMove.stop(
          StopReason.REPEATED_FINDINGS, "The findings are those of the round before. " + blockers);
    }
    return state.rounds() >= options.maxRounds()
        ? DriverMove.stop(
            StopReason.ROUND_LIMIT,
            "Work is left after " + PlainText.count(state.rounds(), "round") + ". " + blockers)
        : DriverMove.to(DriverMove.Kind.ROUND);
  }

  private boolean isRepeat(Finding finding) {
    DriverState.LastRound last = state.lastRound();
    return last.left().contains(WorkKeys.key(finding))
        || last.answered().contains(WorkKeys.key(finding))
        || last.answered().contains(WorkKeys.keyOfWords(finding));
  }
}
