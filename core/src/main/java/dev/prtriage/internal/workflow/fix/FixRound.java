package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.internal.workflow.fix.Screener.Screening;
import dev.prtriage.internal.workflow.reply.Decisions;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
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
  private final FixContext context;
  private final TriageResult now;
  private final Plan plan;
  private final List<Job> jobs;
  private final Branch branch;
  private final FixTaskFactory taskFactory;
  private final Map<String, String> notes = new HashMap<>();

  FixRound(FixContext context, TriageResult now, Plan plan, List<Job> jobs) {
    this.context = context;
    this.now = now;
    this.plan = plan;
    this.jobs = jobs;
    this.branch = new Branch(context, new Trailers(now));
    this.taskFactory = new FixTaskFactory(context, now);
  }

  /**
   * Does the jobs. {@code formerHeads} is null, unless the checkout may follow the pull request.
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
    Editor editor = screen(start);
    branch.workAt(start, () -> work(open, issues, editor, start));
  }

  private void work(List<Job> open, List<Job> issues, Editor editor, Branch.Start start) {
    TestRunner tests = new TestRunner(context);
    if (!branch.unpushed().isEmpty()) {
      tests.requireNoNewFailureSince(branch.tip());
    }
    TestRuns baseline = issues.isEmpty() ? new TestRuns(List.of()) : tests.baseline();
    List<Edit> made = new Committer(context, editor, tests).editAndCommit(uncommitted(open));
    if (!made.isEmpty()) {
      tests.notePassed();
    }
    made.forEach(edit -> notes.put(edit.job().id(), edit.note()));
    if (!open.isEmpty() && !branch.unpushed().isEmpty()) {
      new Pusher(context, branch, tests).push(made);
    }
    ofKind(Job.Kind.MERGE).forEach(new BaseMerge(context, branch, editor, tests)::run);
    ofKind(Job.Kind.SIDE_BRANCH).forEach(new SideBranches(context, branch, editor, tests)::run);
    issues.forEach(job -> new OldFailuresIssue(context, job).open(tests, baseline, start.commit()));
  }

  /** Notes what {@link #run} would do, and returns the entries whose fixes it would push. */
  List<PlanEntry> dryRun() {
    List<Job> open = unsettledEdits();
    List<Job> others = ofKind(Job.Kind.MERGE, Job.Kind.SIDE_BRANCH, Job.Kind.ISSUE);
    if (open.isEmpty() && others.isEmpty()) {
      return List.of();
    }
    Branch.Start start = check(null);
    Editor editor = screen(start);
    List<Job> toMake = uncommitted(open);
    String commit =
        start.reset() || branch.unpushed().isEmpty() ? start.commit() : context.history().head();
    List<Job> planned =
        new FixPreview(context, branch, editor, new TestRunner(context))
            .run(toMake, others, commit);
    return open.stream()
        .filter(job -> context.mayPush() && (planned.contains(job) || !toMake.contains(job)))
        .flatMap(job -> plan.entries().stream().filter(entry -> entry.id().equals(job.id())))
        .toList();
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

  private List<Job> uncommitted(List<Job> open) {
    return without(branch.unpushedJobs(), open);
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
    requireNoDeclinedFix();
    context.requireCleanTree();
    Branch.Start start = branch.start(formerHeads);
    if (context.options().commits() != FixOptions.Commits.NONE
        && ofKind(Job.Kind.ISSUE).size() < jobs.size()) {
      context.history().identity(); // Fails now, and not after minutes of edits and tests.
      if (!context.options().signoff() && branch.isSignedOff()) {
        context
            .call()
            .warn(
                "Every commit of the branch is signed off, and these will not be, so a check may refuse them. Set signoff in FixOptions.");
      }
    }
    return start;
  }

  private Editor screen(Branch.Start start) {
    Screening screening = new Screener(context).requireSafe(start.commit());
    EditGuard guard = new EditGuard(screening.paths(), context.options(), context::isCiFile);
    return new Editor(context.checkout(), context.tree(), taskFactory, guard, context.options());
  }

  /** A push would publish such a commit, while the reply says that nothing was changed. */
  private void requireNoDeclinedFix() {
    Map<String, String> unpushed = branch.unpushedJobs();
    for (String id : Decisions.idsOf(plan, Decision.Kind.DISMISS, Decision.Kind.DEFER)) {
      String commit =
          now.finding(id)
              .map(one -> unpushed.get(Trailers.key(context.pullRequest(), one)))
              .orElse(null);
      if (commit != null) {
        throw new CheckoutException(
            ErrorCode.CHECKOUT_UNUSABLE,
            "The unpushed commit "
                + commit
                + " fixes "
                + id
                + ", which this plan dismisses or defers. Drop the commit or change the decision, then run again.");
      }
    }
  }
}
