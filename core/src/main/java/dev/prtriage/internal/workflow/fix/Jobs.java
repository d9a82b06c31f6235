package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.steps.check.Checker;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Step;
import dev.prtriage.plan.Task;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns a plan into jobs, and notes what no longer stands as it was approved. */
record Jobs(Call call, Plan plan, TriageResult now) {
  /**
   * Returns the fixes and notes, from the bottom of each file to its top, and then the tasks.
   *
   * @param newDebate says why a finding needs a new decision, if it does
   */
  List<Job> list(Function<Finding, Optional<String>> newDebate) {
    List<Job> jobs = new ArrayList<>();
    List<Job> last = new ArrayList<>();
    for (PlanEntry entry : plan.entries()) {
      if (entry.decision().kind() == Decision.Kind.FIX) {
        fix(entry, newDebate).ifPresent(jobs::add);
      }
    }
    for (Task task : plan.tasks()) {
      if (task.kind() == Task.Kind.NOTE_DISMISSAL) {
        note(task).ifPresent(jobs::add);
      } else {
        last.add(Job.of(task, now.pullRequest()));
      }
    }
    jobs.sort(Comparator.comparing(Job::path).thenComparingInt(job -> -job.line()));
    jobs.addAll(last);
    return jobs;
  }

  private Optional<Job> fix(PlanEntry entry, Function<Finding, Optional<String>> newDebate) {
    Finding finding = now.finding(entry.id()).orElse(null);
    if (finding == null) {
      return skip(entry.id(), "The forge no longer shows this finding.");
    }
    if (!entry.isCurrent(finding)) {
      return skip(
          entry.id(),
          "The finding was edited, or got a new objection, since the plan was made. Make a new plan.");
    }
    Optional<String> debate = newDebate.apply(finding);
    if (debate.isPresent()) {
      return skip(
          entry.id(),
          "More was said since the plan was made. " + debate.get() + " Make a new plan.");
    }
    List<Finding> covered =
        entry.findingIds().stream().flatMap(id -> now.finding(id).stream()).toList();
    Optional<String> truncated = TruncatedSuggestions.asWritten(finding, snapshot());
    Finding usable =
        truncated
            .map(text -> TruncatedSuggestions.withhold(finding, text))
            .orElseGet(() -> withSuggestion(finding, covered.stream().filter(entry::isCurrent)));
    return Optional.of(
        new Job(
            Job.Kind.FIX,
            entry.id(),
            Trailers.key(now.pullRequest(), finding),
            usable.toBuilder().severity(entry.severity()).build(),
            section("The approved approach", MarkdownText.quote(entry.approach()))
                + section("The maintainer's hint", entry.hint()),
            covered.stream().flatMap(one -> Stream.ofNullable(one.path())).toList(),
            entry.commitGroup(),
            null,
            truncated.isPresent() ? TruncatedSuggestions.WARNING : ""));
  }

  private static String section(String heading, String text) {
    return text.isEmpty() ? "" : "\n## " + heading + "\n\n" + text + "\n";
  }

  /** Gives a finding with no suggestion that of an open duplicate at the same lines. */
  private Finding withSuggestion(Finding finding, Stream<Finding> duplicates) {
    LineRange lines = LineRange.of(finding.startLine(), finding.endLine()).orElse(null);
    if (finding.suggestion() != null || lines == null) {
      return finding;
    }
    Optional<Finding> lender =
        duplicates
            .filter(other -> other.suggestion() != null && other.state() != State.RESOLVED)
            .filter(other -> TruncatedSuggestions.asWritten(other, snapshot()).isEmpty())
            .map(this::checked)
            .filter(other -> Objects.equals(other.path(), finding.path()))
            .filter(
                other ->
                    LineRange.of(other.startLine(), other.endLine())
                        .filter(lines::overlaps)
                        .isPresent())
            .findFirst();
    if (lender.isEmpty()) {
      return finding;
    }
    Finding other = lender.get();
    return finding.toBuilder()
        .suggestion(other.suggestion())
        .startLine(other.startLine())
        .endLine(other.endLine())
        .outdated(other.outdated())
        .reviewedCode(other.reviewedCode())
        .evidence(other.evidence())
        .build();
  }

  /** Triage checks only primary findings against the head, so the duplicate is checked here. */
  private Finding checked(Finding duplicate) {
    List<Finding> alone = List.of(duplicate.toBuilder().duplicateOf(null).build());
    return new Checker(CodeCheckOptions.defaults())
        .check(alone, List.of(), snapshot(), Documents.standard(), Deadline.NONE)
        .get(0);
  }

  private Optional<Job> note(Task task) {
    Finding finding = Optional.ofNullable(task.findingId()).flatMap(now::finding).orElse(null);
    Optional<Decision> dismissal =
        plan.entries().stream()
            .filter(entry -> finding != null && entry.isCurrent(finding))
            .map(PlanEntry::decision)
            .filter(decision -> decision.kind() == Decision.Kind.DISMISS)
            .findFirst();
    if (finding == null || dismissal.isEmpty()) {
      return skip(
          task.id(),
          "The plan does not dismiss " + task.findingId() + ", or the finding has changed since.");
    }
    if (finding.path() == null) {
      return skip(task.id(), "The finding names no file to put a note in.");
    }
    Job job = Job.of(task, now.pullRequest());
    return Optional.of(job.about(finding, dismissal.get().note(), List.of(finding.path())));
  }

  private Optional<Job> skip(String id, String why) {
    call.note(id, Step.FIX, SKIPPED, why);
    return Optional.empty();
  }

  private Snapshot snapshot() {
    return Objects.requireNonNull(now.snapshot());
  }
}
