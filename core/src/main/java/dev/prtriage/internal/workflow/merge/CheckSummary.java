package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.merge.ReadinessOptions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The checks that count against a merge. */
final class CheckSummary {
  private static final String NOT_STARTED = " (not started)";

  final List<CheckRun> failed = new ArrayList<>();

  /** The names of those that run, or should have started. */
  final Set<String> pending = new LinkedHashSet<>();

  /** The names of those runs among them that have had no job for the wait limit. */
  final List<String> neverStarted = new ArrayList<>();

  /** The names of the workflows that a maintainer must approve. */
  final List<String> unapproved = new ArrayList<>();

  /** Whether the forge waits for a check that the caller left out, which explains its refusal. */
  boolean ignoresRequired;

  private final MergeObservation seen;
  private final ReadinessOptions options;
  private final List<CheckRun> all;

  CheckSummary(MergeObservation seen) {
    this.seen = seen;
    this.options = seen.options();
    this.all = seen.state().checks();
    boolean nothingRan = all.stream().noneMatch(this::testsCode);
    Set<String> absent = new TreeSet<>(seen.state().requiredChecks());
    // A job of the commit before may rightly skip this one, unless nothing ran at all.
    if (!options.requiredChecksOnly() && (nothingRan || seen.isNew())) {
      seen.state().earlierChecks().stream().filter(this::isCi).forEach(absent::add);
    }
    all.forEach(check -> absent.remove(check.name()));
    absent.removeIf(name -> name.equals(CommitStatus.SUMMARY) || isIgnored(name, options));
    for (CheckRun check : CheckAttempts.current(all)) {
      boolean required = check.required() || seen.state().requiredChecks().contains(check.name());
      // A workflow that has not started may hold the required checks that are absent.
      boolean counts =
          required
              || (check.awaitsApproval() && !absent.isEmpty())
              || (!options.requiredChecksOnly() && check.reviewer().isEmpty());
      if (counts && check.result() != Result.PASSED) {
        add(check.toBuilder().required(required).build());
      }
    }
    if (unapproved.isEmpty()) {
      absent.forEach(name -> pending.add(name + NOT_STARTED));
    }
    if (pending.isEmpty() && nothingRan && seen.state().hasCi() && seen.isNew()) {
      pending.add("CI" + NOT_STARTED);
    }
  }

  private void add(CheckRun check) {
    if (isIgnored(check, options) || isRunOfIgnoredJobs(check)) {
      ignoresRequired |= check.required();
    } else if (check.name().equals(CommitStatus.SUMMARY)) {
      return; // It is no check. If the forge requires it, the forge's refusal stands.
    } else if (check.awaitsApproval()) {
      unapproved.add(check.name());
    } else if (check.result() != Result.PENDING) {
      failed.add(check);
    } else if (isCi(check.name())) {
      pending.add(check.name());
      if (check.wholeRun()
          && seen.isOverdue()
          && jobs().noneMatch(job -> job.run() == check.run())) {
        neverStarted.add(check.name());
      }
    }
  }

  static boolean isIgnored(CheckRun check, ReadinessOptions options) {
    return isIgnored(check.name(), options)
        || (!check.workflowName().isEmpty() && isIgnored(check.workflowName(), options));
  }

  private static boolean isIgnored(String name, ReadinessOptions options) {
    return options.ignoredChecks().stream().anyMatch(name::equalsIgnoreCase);
  }

  /**
   * A gate's next run has no job while it waits for this one, or if it may not start. The
   * workflow's other runs show what it is.
   */
  private boolean isRunOfIgnoredJobs(CheckRun check) {
    if (!check.wholeRun() || check.workflowName().isEmpty()) {
      return false;
    }
    List<CheckRun> jobs =
        jobs().filter(job -> job.workflowName().equals(check.workflowName())).toList();
    return !jobs.isEmpty()
        && jobs.stream()
            .allMatch(job -> job.run() != check.run() && isIgnored(job.name(), options));
  }

  private Stream<CheckRun> jobs() {
    return all.stream().filter(check -> !check.wholeRun());
  }

  /** A review, our own status and the job that asks are no sign that CI has started. */
  private boolean testsCode(CheckRun check) {
    return check.reviewer().isEmpty()
        && isCi(check.name())
        && !isIgnored(check, options)
        && !isRunOfIgnoredJobs(check);
  }

  /** A review bot's own check counts as its review. */
  private boolean isCi(String name) {
    return !name.equals(CommitStatus.SUMMARY) && seen.reviewers().withCheck(name).isEmpty();
  }
}
