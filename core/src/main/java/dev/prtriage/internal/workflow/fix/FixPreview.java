package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.PLANNED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutSession.TemporaryTree;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.Fixer;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The dry run of the edits. It makes those that need no agent in a temporary work tree. */
record FixPreview(FixContext context, Branch branch, Editor editor) {
  /** Notes what the jobs would do on top of a commit, and returns those that may be made. */
  List<Job> run(List<Job> jobs, String commit, TestRunner tests) {
    List<Job> planned = new ArrayList<>();
    if (!jobs.isEmpty()) {
      context.note(Step.TEST, tests.hasTests() ? PLANNED : SKIPPED, tests.describe());
      try (TemporaryTree tree = context.session().openTemporaryTree(commit).orElse(null)) {
        List<Job> made = new ArrayList<>();
        for (Job job : jobs) {
          if (tree == null ? handOver(job) : edit(editor.in(tree), job, made)) {
            planned.add(job);
          }
        }
      }
    }
    if (!planned.isEmpty() || !branch.unpushed().isEmpty()) {
      notePush();
    }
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
      context.notePlanned(
          context.pullRequest().ref().shortForm(),
          Step.PUSH,
          target + ", with these changes that an earlier call committed.",
          branch.diffToPush(context.history().head()));
    }
  }

  /** The commit is not made yet, so the reply keeps its placeholders. */
  void noteAnswer(PlanEntry entry) {
    context.notePlanned(entry.id(), Step.REPLY, "Once the fix is pushed.", entry.reply());
    if (!context.call().options().replyOnly()) {
      context.notePlanned(
          entry.id(), Step.RESOLVE, "Once the fix is pushed, if it has a thread.", null);
    }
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
      String diff = temporary.tree().unifiedDiff(edit.before(), edit.after());
      context.notePlanned(job.id(), Step.FIX, edit.note() + replies(job.finding()), diff);
      return true;
    } catch (EditRejection rejection) {
      if (needsFixer.get()) {
        return handOver(job);
      }
      context.note(job, Step.FIX, rejection.result, rejection.reason());
      return false;
    }
  }

  private boolean handOver(Job job) {
    String detail =
        "The fixer would be asked. Its edit cannot be shown in advance." + replies(job.finding());
    context.note(job, Step.FIX, PLANNED, detail);
    return true;
  }

  /** Whoever approves a fix should know what was said of it. */
  static String replies(@Nullable Finding finding) {
    List<Reply> replies = finding == null ? List.of() : finding.replies();
    List<String> said = replies.stream().map(one -> one.author() + ": " + one.body()).toList();
    return said.isEmpty() ? "" : " Replies: " + ShortList.of(said);
  }
}
