package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.MergeState;
import dev.prtriage.merge.ReadinessOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The checks that count against a merge.
 *
 * @param pending the names of those that run, or should have started
 * @param neverStarted the names of those runs among them that have had no job for the wait limit
 * @param unapproved the names of the workflows that a maintainer must approve
 * @param ignoresRequired whether the forge waits for a check that the caller left out, which
 *     explains its refusal
 */
record CheckSummary(
    List<CheckRun> failed,
    List<String> pending,
    List<String> neverStarted,
    List<String> unapproved,
    boolean ignoresRequired) {
  private static final String NOT_STARTED = " (not started)";

  static CheckSummary of(MergeObservation seen, ReadinessOptions options) {
    MergeState state = seen.state();
    Set<String> ignored = ignoredNames(options);
    List<CheckRun> failed = new ArrayList<>();
    List<String> pending = new ArrayList<>();
    List<String> neverStarted = new ArrayList<>();
    List<String> unapproved = new ArrayList<>();
    Set<String> absent = expected(seen, options);
    state.checks().forEach(check -> absent.remove(check.name()));
    absent.removeIf(ignored::contains);
    boolean ignoresRequired = false;
    for (CheckRun check : CheckAttempts.current(state.checks())) {
      boolean required = check.required() || state.requiredChecks().contains(check.name());
      // A workflow that has not started may hold the required checks that are absent.
      boolean counts =
          required
              || (check.awaitsApproval() && !absent.isEmpty())
              || (!options.requiredChecksOnly() && check.reviewer().isEmpty());
      if (check.result() == Result.PASSED || !counts) {
        continue;
      }
      if (isIgnored(check, ignored) || isRunOfIgnoredJobs(check, state.checks(), ignored)) {
        ignoresRequired |= required;
      } else if (check.awaitsApproval()) {
        unapproved.add(check.name());
      } else if (check.result() != Result.PENDING) {
        failed.add(check.toBuilder().required(required).build());
      } else if (isCi(check.name(), seen)) {
        pending.add(check.name());
        if (hasNoJob(check, state.checks()) && !seen.isYoungerThan(options.waitLimit())) {
          neverStarted.add(check.name());
        }
      }
    }
    if (unapproved.isEmpty()) {
      absent.forEach(name -> pending.add(name + NOT_STARTED));
    }
    if (pending.isEmpty()
        && state.checks().stream().allMatch(CheckSummary::isSummaryStatus)
        && state.hasCi()
        && seen.isYoungerThan(options.quietPeriod())) {
      pending.add("CI" + NOT_STARTED);
    }
    return new CheckSummary(
        failed, pending.stream().distinct().toList(), neverStarted, unapproved, ignoresRequired);
  }

  private static boolean hasNoJob(CheckRun check, List<CheckRun> all) {
    return check.wholeRun()
        && all.stream().noneMatch(job -> !job.wholeRun() && job.run() == check.run());
  }

  static Set<String> ignoredNames(ReadinessOptions options) {
    Set<String> ignored = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    ignored.addAll(options.ignoredChecks());
    ignored.add(CommitStatus.SUMMARY);
    return ignored;
  }

  /** Returns whether it is the status that comes with our summary, which is no check. */
  static boolean isSummaryStatus(CheckRun check) {
    return check.name().equals(CommitStatus.SUMMARY);
  }

  static boolean isIgnored(CheckRun check, Set<String> ignored) {
    return ignored.contains(check.name())
        || (!check.workflowName().isEmpty() && ignored.contains(check.workflowName()));
  }

  /**
   * A gate's next run has no job while it waits for this one, or if it may not start. The
   * workflow's other runs show what it is.
   */
  private static boolean isRunOfIgnoredJobs(
      CheckRun check, List<CheckRun> all, Set<String> ignored) {
    if (!check.wholeRun() || check.workflowName().isEmpty()) {
      return false;
    }
    List<CheckRun> jobs =
        all.stream()
            .filter(job -> !job.wholeRun() && job.workflowName().equals(check.workflowName()))
            .toList();
    return !jobs.isEmpty()
        && jobs.stream().allMatch(job -> job.run() != check.run() && ignored.contains(job.name()));
  }

  /**
   * A job of the commit before may rightly skip this one, so it is awaited only briefly, unless
   * nothing ran at all.
   */
  private static Set<String> expected(MergeObservation seen, ReadinessOptions options) {
    MergeState state = seen.state();
    Set<String> expected = new TreeSet<>(state.requiredChecks());
    boolean nothingRan =
        state.checks().stream()
            .noneMatch(check -> !isSummaryStatus(check) && isCi(check.name(), seen));
    if (!options.requiredChecksOnly()
        && (nothingRan || seen.isYoungerThan(options.quietPeriod()))) {
      state.earlierChecks().stream().filter(name -> isCi(name, seen)).forEach(expected::add);
    }
    return expected;
  }

  /** A review bot's own check counts as its review. */
  private static boolean isCi(String checkName, MergeObservation seen) {
    return seen.reviewers().withCheck(checkName).isEmpty();
  }
}
