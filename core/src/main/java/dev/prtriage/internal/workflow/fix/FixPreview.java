package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.PLANNED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.Fixer;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The dry run of the jobs. It makes the edits that need no agent in a temporary work tree. */
record FixPreview(FixContext context, Branch branch, Editor editor, TestRunner tests) {
  /** Notes what the jobs would do on top of a commit, and returns those that may be made. */
  List<Job> run(List<Job> edits, List<Job> others, String commit) {
    List<Job> planned = new ArrayList<>();
    if (!edits.isEmpty()) {
      context.note(Step.TEST, tests.hasTests() ? PLANNED : SKIPPED, tests.describe());
      planned.addAll(edit(edits, commit));
    }
    if (!planned.isEmpty() || !branch.unpushed().isEmpty()) {
      notePush();
    }
    others.forEach(this::other);
    return planned;
  }

  /** Commits that an earlier call left go along, even if their push was refused then. */
  private void notePush() {
    String target = "To " + context.pullRequest().headBranch();
    if (!context.mayPush()) {
      context.note(Step.PUSH, SKIPPED, Pusher.STAYS_LOCAL);
    } else if (branch.unpushed().isEmpty()) {
      context.note(Step.PUSH, PLANNED, target + ".");
    } else {
      notePlanned(
          context.pullRequest().ref().shortForm(),
          Step.PUSH,
          target + ", with these changes that an earlier call committed.",
          branch.diffToPush(context.history().head()));
    }
  }

  private void notePlanned(String subject, String step, String detail, String diff) {
    context.note(Outcome.of(subject, step, PLANNED, detail).toBuilder().text(diff).build());
  }

  private List<Job> edit(List<Job> jobs, String commit) {
    Optional<CheckoutSession.TemporaryTree> opened = context.session().openTemporaryTree(commit);
    if (opened.isEmpty()) {
      jobs.forEach(this::handedOver);
      return jobs;
    }
    List<Job> made = new ArrayList<>();
    List<Job> planned = new ArrayList<>();
    try (CheckoutSession.TemporaryTree tree = opened.get()) {
      for (Job job : jobs) {
        if (edit(editor.in(tree), job, made)) {
          planned.add(job);
        }
      }
    }
    return planned;
  }

  private boolean edit(Editor temporary, Job job, List<Job> made) {
    AtomicBoolean needsFixer = new AtomicBoolean();
    Fixer preview =
        (task, checkout) -> {
          Optional<FixAttempt> attempt = temporary.fixerFor(job).preview(task, checkout);
          needsFixer.set(attempt.isEmpty());
          return attempt.orElse(FixAttempt.declined(""));
        };
    try {
      Edit edit = temporary.edit(job, preview, made, null);
      made.add(job);
      notePlanned(
          job.id(),
          Step.FIX,
          edit.note() + replies(job.finding()),
          temporary.tree().unifiedDiff(edit.before(), edit.after()));
      return true;
    } catch (EditRejection rejection) {
      if (needsFixer.get()) {
        handedOver(job);
      } else {
        context.note(job, Step.FIX, rejection.result, rejection.reason());
      }
      return needsFixer.get();
    }
  }

  private void handedOver(Job job) {
    context.note(
        job,
        Step.FIX,
        PLANNED,
        "The fixer would be asked. A dry run starts no agent." + replies(job.finding()));
  }

  /** Whoever approves a fix should know what was said of it. */
  static String replies(@Nullable Finding finding) {
    return finding == null || finding.replies().isEmpty()
        ? ""
        : " Replies: "
            + ShortList.of(
                finding.replies().stream()
                    .map(reply -> reply.author() + ": " + reply.body())
                    .toList());
  }

  private void other(Job job) {
    switch (job.kind()) {
      case MERGE -> new BaseMerge(context, branch, editor, tests).preview(job);
      case ISSUE -> {
        if (new OldFailuresIssue(context, job).isMissing()) {
          context.note(job, Step.OPEN_ISSUE, PLANNED, "Only if a test fails before the fixes.");
        }
      }
      default -> new SideBranches(context, branch, editor, tests).preview(job);
    }
  }
}
