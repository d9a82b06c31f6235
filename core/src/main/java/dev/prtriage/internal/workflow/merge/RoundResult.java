package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.util.Lists;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.Disposition.Kind;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.plan.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads from a round's receipt what became of each finding and task. */
final class RoundResult {
  final Map<String, Disposition> dispositions = new LinkedHashMap<>();
  private final Map<String, List<Outcome>> outcomes;

  /** The subject of the steps that are about the whole pull request. */
  private final String whole;

  RoundResult(Plan plan, Receipt receipt) {
    this.whole = plan.ref().shortForm();
    this.outcomes = Lists.groupBy(receipt.outcomes(), Outcome::finding);
    plan.entries().forEach(this::add);
    plan.tasks().forEach(this::add);
  }

  Kind kindOf(String id) {
    Disposition one = dispositions.get(id);
    return one == null ? Kind.SKIPPED : one.kind();
  }

  /** A commit that could not be pushed is a failed attempt too. */
  boolean hasFailed(String id) {
    return Stream.concat(of(id), made(id, Step.COMMIT).isPresent() ? of(whole) : Stream.empty())
        .anyMatch(one -> one.result() == Result.FAILED);
  }

  boolean changedNothing() {
    return dispositions.values().stream().allMatch(one -> one.kind() == Kind.SKIPPED);
  }

  String summary() {
    Map<Kind, Integer> counts = new TreeMap<>();
    dispositions.values().forEach(one -> counts.merge(one.kind(), 1, Integer::sum));
    List<String> parts =
        counts.entrySet().stream().map(one -> one.getValue() + " " + one.getKey()).toList();
    return parts.isEmpty() ? "nothing done" : String.join(", ", parts);
  }

  private void add(PlanEntry entry) {
    String id = entry.id();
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
            .anyMatch(
                one -> made(one, Step.REPLY).isPresent() || made(one, Step.RESOLVE).isPresent());
    if (kind != Kind.SKIPPED && answered) {
      put(id, entry.title(), kind, made(id, Step.COMMIT).orElse(entry.reply()));
    } else {
      boolean needsPush = entry.decision().kind() == Decision.Kind.FIX;
      Optional<String> why = whyNot(needsPush ? Stream.concat(of(id), pushes()) : of(id));
      String undecided = ("No decision was approved. " + entry.reason()).strip();
      put(id, entry.title(), Kind.SKIPPED, why.orElse(undecided));
    }
  }

  private void add(Task task) {
    String id = task.id();
    String title = task.instruction().strip().lines().findFirst().orElse("");
    Optional<String> pushed =
        task.sideBranch() != null ? made(id, Step.SIDE_BRANCH) : pushedCommit(id);
    Optional<String> why = whyNot(Stream.concat(of(id), pushes())).or(() -> whyNot(of(whole)));
    put(
        id,
        title,
        pushed.isPresent() ? Kind.FIXED : Kind.SKIPPED,
        pushed.or(() -> why).orElse("It was not pushed."));
  }

  /** The commit may be an earlier call's, whose push was refused. */
  private Optional<String> pushedCommit(String id) {
    Optional<String> earlier =
        detail(of(id).filter(one -> one.step().equals(Step.FIX)), Result.ALREADY_DONE);
    return made(whole, Step.PUSH).flatMap(push -> made(id, Step.COMMIT).or(() -> earlier));
  }

  private void put(String id, String title, Kind kind, String reason) {
    dispositions.put(id, DriveProgress.disposition(id, title, kind, reason));
  }

  private Optional<String> made(String id, String step) {
    return detail(of(id).filter(one -> one.step().equals(step)), Result.DONE, Result.ALREADY_DONE);
  }

  private static Optional<String> whyNot(Stream<Outcome> steps) {
    return detail(steps, Result.FAILED, Result.SKIPPED);
  }

  private static Optional<String> detail(Stream<Outcome> steps, Result... anyOf) {
    List<Result> wanted = List.of(anyOf);
    return steps.filter(one -> wanted.contains(one.result())).map(Outcome::detail).findFirst();
  }

  private Stream<Outcome> pushes() {
    return of(whole).filter(one -> one.step().equals(Step.PUSH));
  }

  private Stream<Outcome> of(String id) {
    return outcomes.getOrDefault(id, List.of()).stream();
  }
}
