package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.PLANNED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Merges the base branch into the pull request's, with the fixer for the conflicts. The merge is
 * made on a detached head, and the local branch follows only once it is pushed.
 */
record BaseMerge(FixContext context, Branch branch, Editor editor, TestRunner tests, Job job) {
  private static final List<String> MARKERS =
      List.of("<<<<<<< ", "||||||| ", "=======", ">>>>>>> ");

  /** A merge commit, and the files with their conflict markers that it was made from. */
  private record Merge(String commit, String message, String unresolved) {}

  /** In a dry run, it only notes what it would do. */
  void run() {
    String name = context.pullRequest().baseBranch();
    String base = context.remote().fetchBase().orElse(null);
    String head = context.history().head();
    if (base == null) {
      note(FAILED, "No remote has " + name + " with its history. Fetch it, then run again.");
    } else if (context.history().commits(branch.tip(), base).isEmpty()) {
      note(ALREADY_DONE, "The branch holds all of " + name + ".");
    } else if (!tests.hasTests()) {
      note(SKIPPED, "A merge must pass its tests. " + tests.whyNoTests());
    } else if (context.options().commits() == FixOptions.Commits.NONE) {
      note(SKIPPED, "A merge needs a commit, and the options allow none.");
    } else if (context.call().isDryRun()) {
      note(PLANNED, "Would merge " + base + " of " + name + ", and push if no test fails anew.");
    } else if (!head.equals(branch.tip())) {
      note(SKIPPED, "The checkout and the remote's branch differ. Run again once they agree.");
    } else {
      context.progress("Merging " + name + ".");
      TestRuns before = tests.withFailuresAt(tests.baseline(), base);
      context.history().visit(head, () -> merge(base, before)).ifPresent(this::publish);
    }
  }

  private Optional<Merge> merge(String base, TestRuns before) {
    CheckoutSession.History history = context.history();
    try {
      List<String> conflicts = history.mergeFiles(base);
      String unresolved = context.tree().snapshot();
      if (conflicts.isEmpty() && branch.pushed().containsKey(job.key())) {
        note(ALREADY_DONE, "It was merged before, and has no new conflict.");
        return Optional.empty();
      }
      String summary = conflicts.isEmpty() ? "There was no conflict." : resolve(conflicts, before);
      String message = context.signed(CommitMessages.merge(context.pullRequest(), job, conflicts));
      editor.commit(job, history, () -> history.commitMerge(base, message));
      // A hook may have changed the files. If none did, this run is a cached one.
      context.tree().restore(history.head());
      Optional<String> failure = tests.run().describeNewSince(before);
      if (failure.isEmpty()) {
        note(DONE, summary);
        return Optional.of(new Merge(history.head(), message, unresolved));
      }
      note(FAILED, "Nothing was merged. " + failure.get());
    } catch (EditRejection rejection) {
      note(rejection.result, "Nothing was merged. " + rejection.reason());
    } catch (CheckoutException e) {
      note(FAILED, "Nothing was merged. " + FixContext.unlessFatal(e));
    } finally {
      context.tree().restore(history.head());
    }
    return Optional.empty();
  }

  private String resolve(List<String> conflicts, TestRuns baseline) throws EditRejection {
    Map<String, List<Long>> before = new HashMap<>();
    for (String path : conflicts) {
      List<Long> markers = markersIn(path);
      if (markers.get(0) == 0) {
        throw EditRejection.skipped(
            "A person should decide: %s is binary, or one side removed or renamed it."
                .formatted(PlainText.oneLine(path)));
      }
      before.put(path, markers);
    }
    String instruction =
        "Resolve the conflicts with "
            + MarkdownText.code(context.pullRequest().baseBranch())
            + "\n\nThat branch is merged into the files, and these have conflict markers: "
            + conflicts.stream().map(MarkdownText::code).collect(Collectors.joining(", "))
            + ". The first side is the pull request's. Keep what both sides meant, remove every marker, and run no git command.";
    Supplier<Optional<String>> check =
        () -> markersLeft(before).or(() -> tests.run().describeNewSince(baseline));
    Job resolving = job.about(null, instruction, conflicts);
    return new EditSource(editor).applyUntil(resolving, List.of(), check).summary();
  }

  /** Counted, because a line of equals signs may also be the file's own. */
  private Optional<String> markersLeft(Map<String, List<Long>> before) {
    for (Map.Entry<String, List<Long>> file : before.entrySet()) {
      List<Long> then = file.getValue();
      List<Long> now = markersIn(file.getKey());
      if (IntStream.range(0, now.size())
          .anyMatch(i -> now.get(i) > Math.max(0, then.get(i) - then.get(0)))) {
        return Optional.of(
            "A conflict marker is left in " + PlainText.oneLine(file.getKey()) + ".");
      }
    }
    return Optional.empty();
  }

  private List<Long> markersIn(String path) {
    byte[] bytes = context.checkout().read(path).orElse(new byte[0]);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    return MARKERS.stream()
        .map(marker -> text.lines().filter(line -> line.startsWith(marker)).count())
        .toList();
  }

  private void publish(Merge merge) {
    context.note(job, Step.COMMIT, DONE, merge.commit());
    Pusher pusher = new Pusher(context, branch, tests);
    boolean pushed = false;
    try {
      pushed = pusher.pushMerge(merge.commit(), merge.message(), merge.unresolved());
    } finally {
      if (pushed) {
        context.history().rebase(List.of(), merge.commit());
      } else {
        String kept =
            "The merge is only on the local branch " + context.keepOnBranch(merge.commit());
        context.call().revise(job.id(), Step.COMMIT, SKIPPED, kept + ".");
      }
    }
  }

  private void note(Outcome.Result result, String detail) {
    context.note(job, Step.FIX, result, detail);
  }
}
