package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.PLANNED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Builds an alternative design on a branch of its own, and links to it. The pull request's branch
 * stays as it is.
 */
record SideBranches(FixContext context, Branch branch, Editor editor, TestRunner tests) {
  void run(Job job) {
    if (attempt(job, this::publish)) {
      announce(job);
    }
  }

  void preview(Job job) {
    if (attempt(job, this::notePlanned)) {
      announce(job);
    }
  }

  /** A branch that an earlier call built is pushed as it is, even if that was refused then. */
  private boolean notePlanned(Job job) {
    String name = Objects.requireNonNull(job.sideBranch());
    Optional<String> built = ownedBy(job, context.history().findBranch(name));
    String detail =
        (built.isPresent()
                ? "An earlier call built it. "
                : "The fixer would be asked. If all tests pass, ")
            + name
            + " is pushed, and a comment links to it.";
    context.note(
        Outcome.of(job.id(), Step.SIDE_BRANCH, PLANNED, detail).toBuilder()
            .text(built.map(branch::diffToPush).orElse(null))
            .build());
    return false;
  }

  /** Returns whether the job's branch is on the remote, made by the work or before. */
  private boolean attempt(Job job, Predicate<Job> work) {
    String name = Objects.requireNonNull(job.sideBranch());
    try {
      if (context.options().commits() == FixOptions.Commits.NONE) {
        note(job, SKIPPED, "A side branch needs a commit, and the options allow none.");
      } else if (name.equals(context.pullRequest().headBranch())
          || name.equals(context.pullRequest().baseBranch())) {
        note(
            job,
            FAILED,
            name + " is the pull request's own branch or its base. Choose a new name.");
      } else {
        return isPushed(job) || work.test(job);
      }
    } catch (CheckoutException e) {
      if (Editor.isFatal(e)) {
        throw e;
      }
      note(job, FAILED, e.failure().message());
    }
    return false;
  }

  private boolean publish(Job job) {
    String name = Objects.requireNonNull(job.sideBranch());
    String commit =
        ownedBy(job, context.history().findBranch(name)).or(() -> build(job)).orElse(null);
    if (commit == null) {
      return false;
    }
    if (!context.mayPush() || !branch.unpushed().isEmpty()) {
      note(job, SKIPPED, name + " stays local, like the commits that it builds on or as asked.");
      return false;
    }
    if (!new Pusher(context, branch, tests).isApproved(name, commit)) {
      note(job, SKIPPED, Pusher.NOT_APPROVED);
      return false;
    }
    branch.requireStillOpen();
    context.remote().push(commit, name);
    note(job, DONE, "Pushed " + name + ".");
    return true;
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
    if (tip.isPresent() && !branch.jobsUpTo(tip.get()).containsKey(job.key())) {
      throw new CheckoutException(
          ErrorCode.REFUSED,
          "The branch " + job.sideBranch() + " exists and holds other work. Choose a new name.");
    }
    return tip;
  }

  private Optional<String> build(Job job) {
    if (!tests.hasTests()) {
      note(job, SKIPPED, "A side branch must pass its tests. " + tests.whyNoTests());
      return Optional.empty();
    }
    String head = context.history().head();
    try {
      Edit edit =
          new EditSource(editor).applyUntil(job, List.of(), () -> tests.run().describeFailures());
      context.note(job, Step.FIX, DONE, edit.summary());
      String commit =
          context.history().commitAside(head, context.signed(CommitMessages.of(List.of(edit))));
      context.history().createBranch(Objects.requireNonNull(job.sideBranch()), commit);
      return Optional.of(commit);
    } catch (EditRejection rejection) {
      // Never a failure: an alternative design must not hold up the pull request.
      context.note(job, Step.FIX, SKIPPED, rejection.reason());
      return Optional.empty();
    } finally {
      context.tree().restore(head);
    }
  }

  /** Posts the one comment that links to a pushed side branch. */
  private void announce(Job job) {
    Snapshot snapshot = context.snapshot();
    PullRequest pullRequest = context.pullRequest();
    Marker marker = Marker.of("side branch", job.key());
    if (context.call().trust().keysIn(snapshot).contains(marker.key())) {
      context.note(job, Step.COMMENT, ALREADY_DONE, "");
      return;
    }
    String name = Objects.requireNonNull(job.sideBranch());
    String text =
        "An alternative design is on "
            + MarkdownText.link(MarkdownText.code(name), address(name))
            + ": "
            + MarkdownText.inline(job.title())
            + "\n\nIts tests pass. It does not hold up this pull request.\n\n"
            + tradeOffs(job);
    try {
      Writes.requireOwnWritesVisible(snapshot);
      String body = context.call().bodies().compose(text.strip(), List.of(marker));
      if (context.call().isDryRun()) {
        context.note(
            Outcome.of(job.id(), Step.COMMENT, PLANNED, pullRequest.url()).toBuilder()
                .text(body)
                .build());
        return;
      }
      PostedComments posted = new PostedComments(context.call());
      posted.comment(pullRequest, job.id(), Step.COMMENT, body);
      context.note(job, Step.COMMENT, DONE, "");
      posted.confirm(pullRequest);
    } catch (ForgeException e) {
      context.note(job, Step.COMMENT, FAILED, e.failure().message());
    }
  }

  /** Returns the table in the job's commit, in which no HTML acts. */
  private String tradeOffs(Job job) {
    return context.remote().fetch(Objects.requireNonNull(job.sideBranch())).stream()
        .flatMap(tip -> context.history().commits(branch.tip(), tip).stream())
        .filter(commit -> commit.message().contains(Trailers.line(job)))
        .flatMap(commit -> commit.message().lines())
        .filter(line -> line.startsWith("|"))
        .map(row -> row.replace("<", "&lt;"))
        .collect(Collectors.joining("\n"));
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
    context.note(job, Step.SIDE_BRANCH, result, detail);
  }
}
