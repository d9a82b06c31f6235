package dev.prtriage.internal.workflow.merge;

import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.Disposition.Kind;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.plan.Task;
import dev.prtriage.result.TriageResult;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads from a round's receipt what became of each finding and task. */
final class RoundResult {
  private final Map<String, List<Outcome>> outcomes;
  private final Map<String, Disposition> dispositions = new LinkedHashMap<>();
  private final Plan plan;

  RoundResult(Plan plan, Receipt receipt) {
    this.plan = plan;
    this.outcomes = receipt.outcomes().stream().collect(Collectors.groupingBy(Outcome::finding));
    plan.entries().forEach(this::add);
    plan.tasks().forEach(this::add);
  }

  Collection<Disposition> dispositions() {
    return dispositions.values();
  }

  boolean changedNothing() {
    return dispositions.values().stream().allMatch(one -> one.kind() == Kind.SKIPPED);
  }

  /** Returns the findings that led to a change, duplicates too. */
  List<Finding> fixed(TriageResult result) {
    return result.findings().stream()
        .filter(finding -> kindOf(finding.primaryId()) == Kind.FIXED)
        .toList();
  }

  /** Notes what became of the work that the round set out to do. */
  DriverState.LastRound toLastRound(
      ReadinessRules before, RoundProposal proposal, DriverState.LastRound earlier) {
    DriverState.LastRound round =
        new DriverState.LastRound(new HashSet<>(), new HashSet<>(), new HashMap<>());
    if (before.has(Blocker.Kind.CONFLICT)) {
      return earlier;
    }
    Consumer<String> attempted =
        key -> round.attempts().put(key, earlier.attempts().getOrDefault(key, 0) + 1);
    for (Finding finding : before.findings().ourTurn()) {
      Kind kind = kindOf(finding.id());
      if (hasFailed(finding.id())) {
        attempted.accept(WorkKeys.key(finding));
      } else {
        (kind == Kind.SKIPPED ? round.left() : round.answered()).add(WorkKeys.key(finding));
      }
      // A declined point that comes back gets its answer again, but a second fix would only go in
      // circles.
      if (kind == Kind.FIXED) {
        round.answered().add(WorkKeys.keyOfWords(finding));
      }
    }
    // Whether a check's fix worked shows only in the next round, where the check is absent if it
    // did.
    plan.tasks().stream()
        .filter(task -> kindOf(task.id()) == Kind.FIXED || hasFailed(task.id()))
        .flatMap(task -> proposal.checksOf(task).stream())
        .forEach(check -> attempted.accept(WorkKeys.keyOfCheck(check.name())));
    before.checks().failed().stream()
        .map(WorkKeys::key)
        .filter(key -> !round.attempts().containsKey(key))
        .forEach(round.left()::add);
    return round;
  }

  private void add(PlanEntry entry) {
    Kind kind =
        switch (entry.decision().kind()) {
          case FIX, FIXED -> Kind.FIXED;
          case DISMISS, RESOLVE -> Kind.DISMISSED;
          case DEFER -> Kind.DEFERRED;
          case REPLY -> Kind.REPLIED;
          case LEAVE, UNRESOLVE -> Kind.SKIPPED;
        };
    boolean answered =
        entry.findingIds().stream()
            .anyMatch(id -> made(id, Step.REPLY).or(() -> made(id, Step.RESOLVE)).isPresent());
    if (kind != Kind.SKIPPED && answered) {
      put(entry.id(), entry.title(), kind, made(entry.id(), Step.COMMIT).orElse(entry.reply()));
    } else {
      put(
          entry.id(),
          entry.title(),
          Kind.SKIPPED,
          whyNot(entry.id())
              .or(
                  () ->
                      entry.decision().kind() == Decision.Kind.FIX
                          ? whyNotPushed()
                          : Optional.empty())
              .orElse(("No decision was approved. " + entry.reason()).strip()));
    }
  }

  private void add(Task task) {
    String title = task.instruction().strip().lines().findFirst().orElse("");
    Optional<String> pushed =
        task.sideBranch() != null ? made(task.id(), Step.SIDE_BRANCH) : pushedCommit(task);
    if (pushed.isPresent()) {
      put(task.id(), title, Kind.FIXED, pushed.get());
    } else {
      put(
          task.id(),
          title,
          Kind.SKIPPED,
          whyNot(task.id())
              .or(this::whyNotPushed)
              .or(() -> whyNot(plan.ref().shortForm()))
              .orElse("It was not pushed."));
    }
  }

  /** The commit may be an earlier call's, whose push was refused. */
  private Optional<String> pushedCommit(Task task) {
    Optional<String> earlier =
        of(task.id())
            .filter(one -> one.step().equals(Step.FIX) && one.result() == Result.ALREADY_DONE)
            .map(Outcome::detail)
            .findFirst();
    return made(task.id(), Step.COMMIT)
        .or(() -> earlier)
        .filter(commit -> made(plan.ref().shortForm(), Step.PUSH).isPresent());
  }

  private void put(String id, String title, Kind kind, String reason) {
    dispositions.put(
        id, Disposition.builder().id(id).title(title).kind(kind).reason(reason).build());
  }

  private Kind kindOf(String id) {
    return Optional.ofNullable(dispositions.get(id)).map(Disposition::kind).orElse(Kind.SKIPPED);
  }

  private Optional<String> made(String id, String step) {
    return of(id)
        .filter(
            one ->
                one.step().equals(step)
                    && (one.result() == Result.DONE || one.result() == Result.ALREADY_DONE))
        .map(Outcome::detail)
        .findFirst();
  }

  private Optional<String> whyNot(String id) {
    return whyNot(of(id));
  }

  private Optional<String> whyNotPushed() {
    return whyNot(of(plan.ref().shortForm()).filter(one -> one.step().equals(Step.PUSH)));
  }

  private static Optional<String> whyNot(Stream<Outcome> steps) {
    return steps
        .filter(one -> one.result() == Result.FAILED || one.result() == Result.SKIPPED)
        .map(Outcome::detail)
        .findFirst();
  }

  /** A commit that could not be pushed is a failed attempt too. */
  private boolean hasFailed(String id) {
    return Stream.concat(
            of(id), made(id, Step.COMMIT).isPresent() ? of(plan.ref().shortForm()) : Stream.empty())
        .anyMatch(one -> one.result() == Result.FAILED);
  }

  private Stream<Outcome> of(String id) {
    return outcomes.getOrDefault(id, List.of()).stream();
  }
}
