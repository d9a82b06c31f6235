package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.PLANNED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Merges the base branch into the pull request's, with the fixer for the conflicts. The merge is
 * made on a detached head, and the local branch follows only once it is pushed.
 */
record BaseMerge(FixContext context, Branch branch, Editor editor, TestRunner tests) {
  private static final List<String> MARKERS =
      List.of("<<<<<<< ", "||||||| ", "=======", ">>>>>>> ");

  /** A merge commit, and the files with their conflict markers that it was made from. */
  private record Merge(String commit, String unresolved, String summary) {}

  /** Returns the base branch's commit, or notes that it needs no merge. */
  private Optional<String> baseToMerge(Job job) {
    String name = context.pullRequest().baseBranch();
    Optional<String> base = context.remote().fetchBase();
    if (base.isEmpty()) {
      note(job, FAILED, "No remote has " + name + " with its history. Fetch it, then run again.");
    } else if (context.history().commits(branch.tip(), base.get()).isEmpty()) {
      note(job, ALREADY_DONE, "The branch holds all of " + name + ".");
    } else if (!tests.hasTests()) {
      note(job, SKIPPED, "A merge must pass its tests. " + tests.whyNoTests());
    } else if (context.options().commits() == FixOptions.Commits.NONE) {
      note(job, SKIPPED, "A merge needs a commit, and the options allow none.");
    } else {
      return base;
    }
    return Optional.empty();
  }

  void preview(Job job) {
    String name = context.pullRequest().baseBranch();
    baseToMerge(job)
        .ifPresent(
            base ->
                note(
                    job,
                    PLANNED,
                    "Would merge " + base + " of " + name + ", and push if no test fails anew."));
  }

  void run(Job job) {
    String base = baseToMerge(job).orElse(null);
    if (base == null) {
      return;
    }
    String head = context.history().head();
    if (!head.equals(branch.tip())) {
      note(job, SKIPPED, "The checkout and the remote's branch differ. Run again once they agree.");
      return;
    }
    context.progress("Merging " + context.pullRequest().baseBranch() + ".");
    TestRuns before = tests.withFailuresAt(tests.baseline(), base);
    context
        .history()
        .visit(head, () -> merge(job, base, before))
        .ifPresent(merge -> publish(job, merge));
  }

  private Optional<Merge> merge(Job job, String base, TestRuns before) {
    try {
      List<String> conflicts = context.history().mergeFiles(base);
      String unresolved = context.tree().snapshot();
      if (conflicts.isEmpty() && branch.pushed().containsKey(job.key())) {
        note(job, ALREADY_DONE, "It was merged before, and has no new conflict.");
        return Optional.empty();
      }
      String summary =
          conflicts.isEmpty() ? "There was no conflict." : resolve(job, conflicts, before);
      String message = context.signed(CommitMessages.merge(context.pullRequest(), job, conflicts));
      editor.commit(job, context.history(), () -> context.history().commitMerge(base, message));
      String commit = context.history().head();
      // A hook may have changed the files. If none did, this run is a cached one.
      context.tree().restore(commit);
      Optional<String> failure = tests.run().describeNewSince(before);
      if (failure.isPresent()) {
        throw EditRejection.failed(failure.get());
      }
      return Optional.of(new Merge(commit, unresolved, summary));
    } catch (EditRejection rejection) {
      note(job, rejection.result, "Nothing was merged. " + rejection.reason());
      return Optional.empty();
    } catch (CheckoutException e) {
      if (Editor.isFatal(e)) {
        throw e;
      }
      note(job, FAILED, "Nothing was merged. " + e.getMessage());
      return Optional.empty();
    } finally {
      context.tree().restore(context.history().head());
    }
  }

  private String resolve(Job job, List<String> conflicts, TestRuns baseline) throws EditRejection {
    Map<String, List<Long>> before = new HashMap<>();
    for (String path : conflicts) {
      List<Long> markers = markersIn(path);
      if (markers.get(0) == 0) {
        throw EditRejection.skipped(
            "A person should decide: "
                + PlainText.oneLine(path)
                + " is binary, or one side removed or renamed it.");
      }
      before.put(path, markers);
    }
    String instruction =
        "Resolve the conflicts with "
            + MarkdownText.code(context.pullRequest().baseBranch())
            + "\n\nThat branch is merged into the files, and these have conflict markers: "
            + conflicts.stream().map(MarkdownText::code).collect(Collectors.joining(", "))
            + ". The first side is the pull request's. Keep what both sides meant, remove every marker, and run no git command.";
    return new EditSource(editor)
        .applyUntil(
            job.about(null, instruction, conflicts),
            List.of(),
            () -> markersLeft(before).or(() -> tests.run().describeNewSince(baseline)))
        .summary();
  }

  /** Counted, because a line of equals signs may also be the file's own. */
  private Optional<String> markersLeft(Map<String, List<Long>> before) {
    return before.entrySet().stream()
        .filter(
            file -> {
              List<Long> now = markersIn(file.getKey());
              long conflicts = file.getValue().get(0);
              return IntStream.range(0, now.size())
                  .anyMatch(i -> now.get(i) > Math.max(0, file.getValue().get(i) - conflicts));
            })
        .findFirst()
        .map(file -> "A conflict marker is left in " + PlainText.oneLine(file.getKey()) + ".");
  }

  private List<Long> markersIn(String path) {
    String text =
        context
            .checkout()
            .read(path)
            .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
            .orElse("");
    return MARKERS.stream()
        .map(marker -> text.lines().filter(line -> line.startsWith(marker)).count())
        .toList();
  }

  private void publish(Job job, Merge merge) {
    note(job, DONE, merge.summary());
    context.note(job, Step.COMMIT, DONE, merge.commit());
    boolean pushed = false;
    try {
      pushed = new Pusher(context, branch, tests).pushMerge(merge.commit(), merge.unresolved());
    } finally {
      if (!pushed) {
        String name = context.keepOnBranch(merge.commit());
        context
            .call()
            .revise(
                job.id(),
                Step.COMMIT,
                SKIPPED,
                "The merge is only on the local branch " + name + ".");
      }
    }
    if (pushed) {
      context.history().rebase(List.of(), merge.commit());
    }
  }

  private void note(Job job, Outcome.Result result, String detail) {
    context.note(job, Step.FIX, result, detail);
  }
}
