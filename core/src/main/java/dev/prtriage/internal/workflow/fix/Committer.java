package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.internal.workflow.fix.TestRunner.Checkpoint;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.List;

/** Makes the jobs' edits and commits them, group by group. */
record Committer(FixContext context, Editor editor) {
  /** Returns the edits that were kept. However it ends, no half-made commit stays in the tree. */
  List<Edit> editAndCommit(List<Job> jobs) {
    List<Edit> kept = new ArrayList<>();
    for (List<Job> group : Jobs.byCommit(jobs, context.options().commits())) {
      Checkpoint checkpoint = editor.testRunner().atHead();
      List<Edit> edits = edit(group, checkpoint);
      if (edits.isEmpty()) {
        continue;
      }
      if (context.options().commits() == FixOptions.Commits.NONE) {
        note(edits, SKIPPED, "The edit stays uncommitted, as asked, so it gets no reply.");
      } else if (commit(edits, checkpoint)) {
        kept.addAll(edits);
        editor.testRunner().recordCommitted(edits.get(edits.size() - 1).after());
      }
    }
    return kept;
  }

  private List<Edit> edit(List<Job> group, Checkpoint start) {
    List<Edit> edits = new ArrayList<>();
    try {
      for (Job job : group) {
        editor
            .attempt(job, edits.isEmpty() ? start : edits.get(edits.size() - 1).after())
            .ifPresent(edits::add);
      }
      return edits;
    } catch (RuntimeException | Error e) {
      if (!edits.isEmpty()) {
        note(edits, FAILED, "The call stopped before the commit." + editor.undo(start));
      }
      throw e;
    }
  }

  private boolean commit(List<Edit> edits, Checkpoint before) {
    String parent = context.history().head();
    try {
      context.history().commit(CommitMessages.of(edits));
    } catch (CheckoutException e) {
      // An interrupt during the post-commit hook leaves a commit that stands.
      if (context.history().head().equals(parent)) {
        note(edits, FAILED, e.getMessage() + editor.undo(before));
        return false;
      }
    }
    String commit = context.history().head();
    String leftovers =
        context
            .tree()
            .restore(commit)
            .map(
                kept -> ". What a hook changed besides was put back; commit " + kept + " keeps it.")
            .orElse("");
    note(edits, DONE, commit + leftovers);
    return true;
  }

  private void note(List<Edit> edits, Outcome.Result result, String detail) {
    edits.forEach(edit -> context.call().note(edit.job().id(), Step.COMMIT, result, detail));
  }
}
