package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.FixOptions.Commits;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Step;
import dev.prtriage.plan.Task;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Turns a plan into jobs, and jobs into commits. */
final class Jobs {
  private Jobs() {}

  /**
   * Returns the fixes that still stand as approved, from the bottom of each file to its top, and
   * then the tasks.
   */
  static List<Job> of(Plan plan, TriageResult now, Call call) {
    List<Job> jobs = new ArrayList<>();
    for (PlanEntry entry : plan.entries()) {
      if (entry.decision().kind() != Decision.Kind.FIX) {
        continue;
      }
      Finding finding = now.finding(entry.id()).orElse(null);
      if (finding == null) {
        call.note(entry.id(), Step.FIX, SKIPPED, "The forge no longer shows this finding.");
      } else if (!entry.isCurrent(finding)) {
        call.note(
            entry.id(),
            Step.FIX,
            SKIPPED,
            "The finding was edited, or got a new objection, since the plan was made. Make a new plan.");
      } else {
        List<Finding> covered =
            entry.findingIds().stream().flatMap(id -> now.finding(id).stream()).toList();
        jobs.add(Job.of(entry, finding, covered, Objects.requireNonNull(now.snapshot())));
      }
    }
    for (Task task : plan.tasks()) {
      if (task.kind() == Task.Kind.NOTE_DISMISSAL) {
        note(task, plan, now, call).ifPresent(jobs::add);
      }
    }
    jobs.sort(
        Comparator.comparing(Job::path)
            .thenComparing(Comparator.comparingInt(Job::line).reversed()));
    plan.tasks().stream()
        .filter(task -> task.kind() != Task.Kind.NOTE_DISMISSAL)
        .forEach(task -> jobs.add(Job.of(task, now.pullRequest())));
    return jobs;
  }

  private static Optional<Job> note(Task task, Plan plan, TriageResult now, Call call) {
    Finding finding = Optional.ofNullable(task.findingId()).flatMap(now::finding).orElse(null);
    PlanEntry entry =
        plan.entries().stream()
            .filter(one -> one.decision().kind() == Decision.Kind.DISMISS)
            .filter(one -> finding != null && one.isCurrent(finding))
            .findFirst()
            .orElse(null);
    if (finding == null || entry == null || finding.path() == null) {
      call.note(
          task.id(),
          Step.FIX,
          SKIPPED,
          entry == null
              ? "The plan does not dismiss "
                  + task.findingId()
                  + ", or the finding has changed since."
              : "The finding names no file to put a note in.");
      return Optional.empty();
    }
    return Optional.of(
        Job.of(task, now.pullRequest())
            .about(finding, entry.decision().note(), List.of(finding.path())));
  }

  /** Returns the jobs that share a commit. A group in the plan outranks the option. */
  static Collection<List<Job>> byCommit(List<Job> jobs, Commits commits) {
    return Lists.groupBy(jobs, job -> commitOf(job, commits)).values();
  }

  private static String commitOf(Job job, Commits commits) {
    if (!job.group().isEmpty() && commits != Commits.NONE) {
      return "group " + job.group();
    }
    return switch (commits) {
      case PER_FINDING -> job.id();
      case PER_FILE -> job.path().isEmpty() ? job.id() : "file " + job.path();
      case PER_ROUND, NONE -> "";
    };
  }
}
