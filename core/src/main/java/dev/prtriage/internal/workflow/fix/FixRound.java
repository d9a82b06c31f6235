package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.PLANNED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The local half of one call: screen, edit, test, commit and push. It throws where the call must
 * stop.
 */
final class FixRound {
  private static final String NOT_SIGNED_OFF =
      "Every commit of the branch is signed off, and these will not be, so a check may refuse them. Set signoff in FixOptions.";

  private final FixContext context;
  private final Plan plan;
  private final List<Job> jobs;
  private final Objections objections;
  private final Branch branch;
  private final FixTaskFactory taskFactory;
  private final Map<String, String> notes = new HashMap<>();

  FixRound(FixContext context, TriageResult now, Objections objections, Plan plan, List<Job> jobs) {
    this.context = context;
    this.plan = plan;
    this.jobs = jobs;
    this.objections = objections;
    this.branch = new Branch(context, new Trailers(now), objections);
    this.taskFactory = new FixTaskFactory(context, now);
  }

  /**
   * Does the jobs, or in a dry run notes what they would do.
   *
   * @param formerHeads null, unless the checkout may follow the pull request
   */
  void run(@Nullable Set<String> formerHeads) {
    List<Job> open = unsettledEdits();
    List<Job> issues =
        ofKind(Job.Kind.ISSUE).stream()
            .filter(job -> new OldFailuresIssue(context, job).isMissing())
            .toList();
    if (open.isEmpty()
        && issues.isEmpty()
        && ofKind(Job.Kind.SIDE_BRANCH, Job.Kind.MERGE).isEmpty()) {
      return;
    }
    Branch.Start start = check(formerHeads);
    // The screen comes before any move of the checkout, since a move runs hooks.
    Set<String> paths = new Screener(context).requireSafe(start.commit()).paths();
    EditGuard guard = new EditGuard(paths, context.options(), context::isCiFile);
    Editor editor =
        new Editor(context.checkout(), context.tree(), taskFactory, guard, context.options());
    if (context.call().isDryRun()) {
      preview(open, issues, editor, start);
    } else {
      branch.workAt(start, () -> work(open, issues, editor, start));
    }
  }

  private void work(List<Job> open, List<Job> issues, Editor editor, Branch.Start start) {
    TestRunner tests = new TestRunner(context);
    if (!branch.unpushed().isEmpty()) {
      tests.requireNoNewFailureSince(branch.tip());
    }
    TestRuns baseline = issues.isEmpty() ? new TestRuns(List.of()) : tests.baseline();
    List<Edit> made =
        new Committer(context, editor, tests).editAndCommit(without(branch.unpushedJobs(), open));
    if (!made.isEmpty()) {
      tests.notePassed();
    }
    made.forEach(edit -> notes.put(edit.job().id(), edit.note()));
    if (!open.isEmpty() && !branch.unpushed().isEmpty()) {
      new Pusher(context, branch, tests).push(made);
    }
    mergeAndBranch(editor, tests);
    issues.forEach(job -> new OldFailuresIssue(context, job).open(tests, baseline, start.commit()));
  }

  private void preview(List<Job> open, List<Job> issues, Editor editor, Branch.Start start) {
    TestRunner tests = new TestRunner(context);
    List<Job> toMake = without(branch.unpushedJobs(), open);
    String commit =
        start.reset() || branch.unpushed().isEmpty() ? start.commit() : context.history().head();
    FixPreview preview = new FixPreview(context, branch, editor);
    List<Job> planned = preview.run(toMake, commit, tests);
    mergeAndBranch(editor, tests);
    for (Job job : issues) {
      context.note(job, Step.OPEN_ISSUE, PLANNED, "Only if a test fails before the fixes.");
    }
    open.stream()
        .filter(job -> context.mayPush() && (planned.contains(job) || !toMake.contains(job)))
        .flatMap(job -> plan.entries().stream().filter(entry -> entry.id().equals(job.id())))
        .forEach(preview::noteAnswer);
  }

  private void mergeAndBranch(Editor editor, TestRunner tests) {
    ofKind(Job.Kind.MERGE).forEach(job -> new BaseMerge(context, branch, editor, tests, job).run());
    ofKind(Job.Kind.SIDE_BRANCH)
        .forEach(job -> new SideBranch(context, branch, editor, tests, job).run());
  }

  /** Returns the plan with each fix that is on the remote decided as fixed. */
  Plan withPushedFixes() {
    Map<String, String> pushed = branch.pushed();
    Plan made = plan;
    for (Job job : ofKind(Job.Kind.FIX)) {
      String commit = pushed.get(job.key());
      if (commit != null) {
        made = made.decide(job.id(), Decision.fixed(commit, notes.getOrDefault(job.id(), "")));
      }
    }
    return made;
  }

  /** Returns the commit that the remote's branch has. */
  String tip() {
    return branch.tip();
  }

  private List<Job> ofKind(Job.Kind... kinds) {
    return jobs.stream().filter(job -> List.of(kinds).contains(job.kind())).toList();
  }

  private List<Job> unsettledEdits() {
    List<Job> open = new ArrayList<>();
    for (Job job : without(branch.pushed(), ofKind(Job.Kind.FIX, Job.Kind.NOTE, Job.Kind.TASK))) {
      if (job.kind() == Job.Kind.FIX
          && Objects.requireNonNull(job.finding()).state() == State.RESOLVED) {
        context.note(job, Step.FIX, SKIPPED, "The finding is resolved already.");
      } else {
        open.add(job);
      }
    }
    return open;
  }

  private List<Job> without(Map<String, String> commitsByKey, List<Job> candidates) {
    List<Job> rest = new ArrayList<>();
    for (Job job : candidates) {
      String commit = commitsByKey.get(job.key());
      if (commit == null) {
        rest.add(job);
      } else {
        taskFactory.noteMadeEarlier(job);
        context.note(job, Step.FIX, ALREADY_DONE, "Made in " + commit + ".");
      }
    }
    return rest;
  }

  /** Throws unless work can start in the checkout. It changes nothing. */
  private Branch.Start check(@Nullable Set<String> formerHeads) {
    objections.requireStillWanted(branch.unpushed(), plan, jobs.stream().map(Job::id).toList());
    context.requireCleanTree();
    Branch.Start start = branch.start(formerHeads);
    if (context.options().commits() != FixOptions.Commits.NONE
        && ofKind(Job.Kind.ISSUE).size() < jobs.size()) {
      context.history().identity(); // Fails now, and not after minutes of edits and tests.
      if (!context.options().signoff() && branch.isSignedOff()) {
        context.call().warn(NOT_SIGNED_OFF);
      }
    }
    return start;
  }
}
