package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.internal.workflow.fix.Screener.Screening;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The local half of one call: screen, edit, test, commit and push. It throws where the call must
 * stop.
 */
final class FixRound {
  private final FixContext context;
  private final TriageResult now;

  private final Branch branch;
  private final FixTaskFactory taskFactory;
  private final Map<String, String> notes = new HashMap<>();

  FixRound(FixContext context, TriageResult now) {
    this.context = context;
    this.now = now;

    this.branch = new Branch(context);
    this.taskFactory = new FixTaskFactory(context, now);
  }

  /**
   * Returns the decision for each finding whose fix is on the remote, by id.
   *
   * @param formerHeads null, unless the checkout may be moved to the pull request's head
   */
  Map<String, Decision> run(Plan plan, List<Job> jobs, @Nullable Set<String> formerHeads) {
    List<Job> own = jobs.stream().filter(job -> job.sideBranch() == null).toList();
    List<Job> side = jobs.stream().filter(job -> job.sideBranch() != null).toList();
    List<Job> open = unsettled(own);
    if (!open.isEmpty() || !side.isEmpty()) {
      requireNoDeclinedFix(plan);
      work(open, side, prepare(formerHeads));
    }
    Map<String, String> pushed = branch.pushed();
    Map<String, Decision> fixed = new LinkedHashMap<>();
    for (Job job : own) {
      String commit = pushed.get(job.key());
      if (commit != null && job.finding() != null) {
        fixed.put(job.id(), Decision.fixed(commit, notes.getOrDefault(job.id(), "")));
      }
    }
    return fixed;
  }

  /** Returns the commit that the remote's branch has. */
  String tip() {
    return branch.tip();
  }

  private List<Job> unsettled(List<Job> jobs) {
    List<Job> open = new ArrayList<>();
    for (Job job : without(branch.pushed(), jobs)) {
      Finding finding = job.finding();
      if (finding != null && finding.state() == State.RESOLVED) {
        context.call().note(job.id(), Step.FIX, SKIPPED, "The finding is resolved already.");
      } else {
        open.add(job);
      }
    }
    return open;
  }

  private List<Job> without(Map<String, String> commitsByKey, List<Job> jobs) {
    List<Job> rest = new ArrayList<>();
    for (Job job : jobs) {
      String commit = commitsByKey.get(job.key());
      if (commit == null) {
        rest.add(job);
      } else {
        taskFactory.noteMade(job);
        context.call().note(job.id(), Step.FIX, ALREADY_DONE, "Made in " + commit + ".");
      }
    }
    return rest;
  }

  /** The screen comes before any move of the checkout, since a move runs hooks. */
  private Screening prepare(@Nullable Set<String> formerHeads) {
    context.requireCleanTree();
    boolean rewritten = formerHeads != null && formerHeads.contains(context.history().head());
    String start =
        rewritten
            ? branch.tip()
            : branch.start(
                formerHeads != null
                    && context.pullRequest().headBranch().equals(context.checkout().branch()));
    Screening screening = new Screener(context).requireSafe(start);
    if (rewritten) {
      context.history().rebase(List.of(), start);
    } else if (start.equals(branch.tip())) {
      branch.catchUp();
    }
    return screening;
  }

  private void work(List<Job> open, List<Job> side, Screening screening) {
    TestRunner testRunner = new TestRunner(context);
    Editor editor =
        new Editor(
            context, taskFactory, new EditGuard(screening.paths(), context.options()), testRunner);
    if (!branch.unpushed().isEmpty()) {
      testRunner.requireNoNewFailureSince(branch.tip());
    }
    List<Job> toMake = without(Trailers.commitsByKey(branch.unpushed()), open);
    List<Edit> made = new Committer(context, editor).editAndCommit(toMake);
    made.forEach(edit -> notes.put(edit.job().id(), edit.note()));
    if (!open.isEmpty() && !branch.unpushed().isEmpty()) {
      new Pusher(context, branch, testRunner).push(made);
    }
    new SideBranches(context, editor)
        .publish(
            side,
            Objects.requireNonNull(now.snapshot()),
            context.options().push() && branch.unpushed().isEmpty());
  }

  /** A push would publish such a commit, while the reply says that nothing was changed. */
  private void requireNoDeclinedFix(Plan plan) {
    Map<String, String> unpushed = Trailers.commitsByKey(branch.unpushed());
    Set<String> declined =
        plan.entries().stream()
            .filter(
                entry ->
                    entry.decision().kind() == Decision.Kind.DISMISS
                        || entry.decision().kind() == Decision.Kind.DEFER)
            .map(PlanEntry::id)
            .collect(Collectors.toSet());
    for (Finding finding : now.findings()) {
      String commit =
          declined.contains(finding.id())
              ? unpushed.get(Trailers.key(context.pullRequest(), finding))
              : null;
      if (commit != null) {
        throw new CheckoutException(
            ErrorCode.CHECKOUT_UNUSABLE,
            "The unpushed commit "
                + commit
                + " fixes "
                + finding.id()
                + ", which this plan dismisses or defers. Drop the commit or change the decision, then run again.");
      }
    }
  }
}
