package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.internal.workflow.fix.TestRunner.Checkpoint;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Snapshot;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Builds an alternative design on a branch of its own, and links to it. The pull request's branch
 * stays as it is.
 */
record SideBranches(FixContext context, Editor editor) {
  void publish(List<Job> jobs, Snapshot snapshot, boolean mayPush) {

    for (Job job : jobs) {
      if (context.options().commits() == FixOptions.Commits.NONE) {
        note(job, SKIPPED, "A side branch needs a commit, and the options allow none.");
      } else if (publish(job, mayPush)) {
        announce(job, snapshot);
      }
    }
  }

  /** Returns whether the job's branch is on the remote, made now or before. */
  private boolean publish(Job job, boolean mayPush) {
    String name = Objects.requireNonNull(job.sideBranch());
    try {
      if (name.equals(context.pullRequest().headBranch())
          || name.equals(context.pullRequest().baseBranch())) {
        throw new CheckoutException(
            ErrorCode.REFUSED,
            name + " is the pull request's own branch or its base. Choose a new name.");
      }
      if (isPushed(job)) {
        return true;
      }
      Optional<String> commit =
          ownedBy(job, context.history().findBranch(name)).or(() -> build(job));
      if (commit.isPresent() && mayPush) {
        context.remote().push(commit.get(), name);
        note(job, DONE, "Pushed " + name + ".");
        return true;
      }
      commit.ifPresent(
          unused ->
              note(
                  job,
                  SKIPPED,
                  name + " stays local, like the commits that it builds on or as asked."));
    } catch (CheckoutException e) {
      if (Editor.isFatal(e)) {
        throw e;
      }
      note(job, FAILED, e.failure().message());
    }
    return false;
  }

  private boolean isPushed(Job job) {
    boolean pushed =
        ownedBy(job, context.remote().fetch(Objects.requireNonNull(job.sideBranch()))).isPresent();
    if (pushed) {
      note(job, ALREADY_DONE, job.sideBranch() + " is on the remote.");
    }
    return pushed;
  }

  /** Returns the tip as it is, or throws if the branch does not hold this job's commit. */
  private Optional<String> ownedBy(Job job, Optional<String> tip) {
    if (tip.isPresent()
        && !Trailers.commitsByKey(context.history().commits(null, tip.get()))
            .containsKey(job.key())) {
      throw new CheckoutException(
          ErrorCode.REFUSED,
          "The branch " + job.sideBranch() + " exists and holds other work. Choose a new name.");
    }
    return tip;
  }

  private Optional<String> build(Job job) {
    if (!editor.testRunner().hasTests()) {
      note(job, SKIPPED, "A side branch must pass its tests. " + TestRunner.NO_TESTS);
      return Optional.empty();
    }
    Checkpoint start = editor.testRunner().atHead();
    Edit edit = editor.attempt(job, start).orElse(null);
    if (edit == null) {
      return Optional.empty();
    }
    List<String> failures = edit.after().tests().failures();
    if (!failures.isEmpty()) {
      note(
          job,
          SKIPPED,
          "Its tests do not pass: " + ShortList.of(failures) + "." + editor.undo(start));
      return Optional.empty();
    }
    try {
      String commit =
          context.history().commitAside(start.state(), CommitMessages.of(List.of(edit)));
      context.history().createBranch(Objects.requireNonNull(job.sideBranch()), commit);
      return Optional.of(commit);
    } finally {
      context.tree().restore(start.state());
    }
  }

  /** Posts the one comment that links to a pushed side branch. */
  private void announce(Job job, Snapshot snapshot) {
    PullRequest pullRequest = context.pullRequest();
    Marker marker = Marker.of("side branch", job.key());
    if (context.call().trust().keysIn(snapshot).contains(marker.key())) {
      context.call().note(job.id(), Step.COMMENT, ALREADY_DONE, "");
      return;
    }
    String name = Objects.requireNonNull(job.sideBranch());
    String text =
        "An alternative design is on "
            + MarkdownText.link(MarkdownText.code(name), address(name))
            + ": "
            + MarkdownText.inline(job.title())
            + "\n\nIts tests pass. It does not hold up this pull request.\n\n"
            + context.options().applyOptions().signature();
    try {
      Writes.requireOwnWritesVisible(snapshot);
      context
          .call()
          .writes()
          .comment(pullRequest, OutgoingText.compose(text.strip(), List.of(marker)), marker);
      context.call().note(job.id(), Step.COMMENT, DONE, "");
    } catch (ForgeException e) {
      context.call().note(job.id(), Step.COMMENT, FAILED, e.failure().message());
    }
  }

  /** A branch's page lies where the pull request's does, in the repository that was pushed to. */
  private String address(String branch) {
    RepoRef source =
        Objects.requireNonNullElse(context.source(), context.pullRequest().ref().repo());
    String route = context.pullRequest().url().contains("/-/") ? "/-/tree/" : "/tree/";
    return source.origin()
        + "/"
        + source.path()
        + route
        + URLEncoder.encode(branch, StandardCharsets.UTF_8).replace("%2F", "/");
  }

  private void note(Job job, Outcome.Result result, String detail) {
    context.call().note(job.id(), Step.SIDE_BRANCH, result, detail);
  }
}
