package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes the jobs' edits and commits them, group by group, and then tests the result. An edit that
 * brought a new failure is taken out, and the commits from there on are made again.
 */
final class Committer {
  private final FixContext context;
  private final Editor editor;
  private final TestRunner tests;
  private final EditSource source;

  /** The edits that are in the files, in order. */
  private final List<Kept> kept = new ArrayList<>();

  /** Each job's latest outcomes. The receipt gets them at the end, when none can change. */
  private final Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();

  private int probes;

  /**
   * An edit in its place.
   *
   * @param parent the commit that its group was made on
   * @param state the files after it, and after the hooks if it ends a commit
   */
  private record Kept(Edit edit, String parent, String state) {}

  Committer(FixContext context, Editor editor, TestRunner tests) {
    this.context = context;
    this.editor = editor;
    this.tests = tests;
    this.source = new EditSource(editor);
  }

  /** Returns the edits that were kept. However it ends, no half-made commit stays in the tree. */
  List<Edit> editAndCommit(List<Job> jobs) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    TestRuns baseline = tests.baseline();
    try {
      new ParallelEdits(context, editor, source).draft(jobs);
      make(jobs);
      int knownGood = 0;
      while (!kept.isEmpty() && failureAt(kept.size() - 1, baseline).isPresent()) {
        knownGood = takeOutFirstBroken(knownGood, baseline);
      }
      return edits(kept);
    } finally {
      outcomes.values().forEach(steps -> steps.forEach(context.call()::note));
    }
  }

  private void make(List<Job> jobs) {
    Lists.groupBy(jobs, job -> job.commitUnder(context.options().commits()))
        .values()
        .forEach(this::makeCommit);
  }

  private void makeCommit(List<Job> jobs) {
    String parent = context.history().head();
    List<Edit> edits = new ArrayList<>();
    try {
      for (Job job : jobs) {
        edit(job, edits).ifPresent(edits::add);
      }
    } catch (RuntimeException | Error e) {
      noteCommit(edits, FAILED, "The call stopped before the commit." + editor.undo(parent));
      throw e;
    }
    if (edits.isEmpty()) {
      return;
    }
    if (context.options().commits() == FixOptions.Commits.NONE) {
      noteCommit(edits, SKIPPED, "The edit stays uncommitted, as asked, so it gets no reply.");
      edits.forEach(edit -> kept.add(new Kept(edit, parent, edit.after())));
    } else {
      commit(edits, parent);
    }
  }

  private Optional<Edit> edit(Job job, List<Edit> earlier) {
    List<Job> made = Stream.concat(edits(kept).stream(), earlier.stream()).map(Edit::job).toList();
    noteFix(job, FAILED, "The call stopped here.");
    try {
      Edit edit =
          context.options().testing() == FixOptions.Testing.AFTER_EACH
              ? tested(job, made)
              : source.apply(job, made);
      noteFix(job, DONE, edit.summary());
      return Optional.of(edit);
    } catch (EditRejection rejection) {
      noteFix(job, rejection.result, rejection.reason());
      return Optional.empty();
    }
  }

  private Edit tested(Job job, List<Job> made) throws EditRejection {
    TestRuns before = tests.run();
    return source.applyUntil(job, made, () -> tests.run().describeNewSince(before));
  }

  private void commit(List<Edit> edits, String parent) {
    String message = context.signed(CommitMessages.of(edits));
    try {
      editor.commit(edits.get(0).job(), context.history(), () -> context.history().commit(message));
    } catch (CheckoutException e) {
      noteCommit(edits, FAILED, e.getMessage() + editor.undo(parent));
      return;
    }
    String commit = context.history().head();
    String putBack = ". What a hook changed besides was put back; commit %s keeps it.";
    String leftovers = context.tree().restore(commit).map(putBack::formatted).orElse("");
    List<Edit> undone = HookChanges.undone(context.tree(), edits, commit);
    if (!undone.isEmpty()) {
      resetTo(parent);
      noteCommit(
          undone,
          FAILED,
          "A commit hook undid the edit, so its commit was dropped. The change may be against the project's formatting rules.");
      makeCommit(edits.stream().filter(edit -> !undone.contains(edit)).map(Edit::job).toList());
      return;
    }
    noteCommit(edits, DONE, commit + leftovers);
    Edit last = edits.get(edits.size() - 1);
    edits.forEach(
        edit -> kept.add(new Kept(edit, parent, edit.equals(last) ? commit : edit.after())));
  }

  /**
   * Takes out an edit that has a new failure while the one before it has none, and returns its
   * place.
   *
   * @param knownGood how many of the first edits need no test
   */
  private int takeOutFirstBroken(int knownGood, TestRuns baseline) {
    context.progress("A test fails. Searching for the edit that broke it.");
    int broken = kept.size() - 1;
    String failure;
    try {
      for (int good = Math.min(knownGood, broken) - 1; good + 1 < broken; probes++) {
        // Where many edits break, going one by one costs fewer runs than halving again and again.
        int probe = probes < kept.size() ? (good + broken) / 2 : good + 1;
        if (failureAt(probe, baseline).isPresent()) {
          broken = probe;
        } else {
          good = probe;
        }
      }
      failure = failureAt(broken, baseline).orElseThrow();
    } finally {
      context.tree().restore(kept.get(kept.size() - 1).state());
    }
    takeOut(kept.get(broken), failure);
    return broken;
  }

  /** Leaves the files as they were after that edit. */
  private Optional<String> failureAt(int place, TestRuns baseline) {
    FixContext.stopIfInterrupted();
    context.tree().restore(kept.get(place).state());
    return tests.run().describeNewSince(baseline);
  }

  private void takeOut(Kept culprit, String failure) {
    int first = kept.stream().map(Kept::parent).toList().indexOf(culprit.parent());
    List<Kept> dropped = kept.subList(first, kept.size());
    List<Job> again = edits(dropped).stream().map(Edit::job).toList();
    again.forEach(job -> noteFix(job, FAILED, "The call stopped before this edit was made again."));
    dropped.clear();
    resetTo(culprit.parent());
    context.tree().restore(culprit.state()); // So that the undo keeps a commit of it.
    source.broke(culprit.edit(), failure, editor.undo(culprit.parent()));
    make(again);
  }

  private void resetTo(String commit) {
    String head = context.history().head();
    context.tree().restore(head);
    if (!head.equals(commit)) {
      context.history().rebase(List.of(), commit);
    }
  }

  private static List<Edit> edits(List<Kept> kept) {
    return kept.stream().map(Kept::edit).toList();
  }

  private void noteFix(Job job, Outcome.Result result, String detail) {
    outcomes.put(
        job.id(), new ArrayList<>(List.of(Outcome.of(job.id(), Step.FIX, result, detail.strip()))));
  }

  private void noteCommit(List<Edit> edits, Outcome.Result result, String detail) {
    for (Edit edit : edits) {
      String id = edit.job().id();
      Objects.requireNonNull(outcomes.get(id))
          .add(Outcome.of(id, Step.COMMIT, result, detail.strip()));
    }
  }
}
