package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.workflow.ConversationComment;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Builds an alternative design on a branch of its own, and links to it. The pull request's branch
 * stays as it is.
 */
record SideBranch(FixContext context, Branch branch, Editor editor, TestRunner tests, Job job) {
  /** In a dry run, it only notes what it would do. */
  void run() {
    PullRequest pull = context.pullRequest();
    try {
      if (context.options().commits() == FixOptions.Commits.NONE) {
        note(SKIPPED, "A side branch needs a commit, and the options allow none.");
      } else if (name().equals(pull.headBranch()) || name().equals(pull.baseBranch())) {
        note(FAILED, name() + " is the pull request's own branch or its base. Choose a new name.");
      } else {
        pushed().or(this::publish).ifPresent(this::announce);
      }
    } catch (CheckoutException e) {
      note(FAILED, FixContext.unlessFatal(e));
    }
  }

  private Optional<String> pushed() {
    Optional<String> tip = owned(context.remote().fetch(name()));
    tip.ifPresent(commit -> note(ALREADY_DONE, name() + " is on the remote."));
    return tip;
  }

  /** A branch that an earlier call built is pushed as it is, even if that was refused then. */
  private Optional<String> publish() {
    Optional<String> built = owned(context.history().findBranch(name()));
    if (!context.call().isDryRun()) {
      return built.or(this::build).filter(this::push);
    }
    String how =
        built.isPresent()
            ? "An earlier call built it. "
            : "The fixer would be asked. If all tests pass, ";
    String detail = how + name() + " is pushed, and a comment links to it.";
    context.notePlanned(
        job.id(), Step.SIDE_BRANCH, detail, built.map(branch::diffToPush).orElse(null));
    return Optional.empty();
  }

  /** Returns the tip as it is, or throws if the branch does not hold this job's commit. */
  private Optional<String> owned(Optional<String> tip) {
    if (tip.isPresent() && !branch.jobsUpTo(tip.get()).containsKey(job.key())) {
      throw new CheckoutException(
          ErrorCode.REFUSED,
          "The branch " + name() + " exists and holds other work. Choose a new name.");
    }
    return tip;
  }

  private Optional<String> build() {
    if (!tests.hasTests()) {
      note(SKIPPED, "A side branch must pass its tests. " + tests.whyNoTests());
      return Optional.empty();
    }
    String head = context.history().head();
    try {
      Edit edit =
          new EditSource(editor).applyUntil(job, List.of(), () -> tests.run().describeFailures());
      context.note(job, Step.FIX, DONE, edit.summary());
      String commit =
          context.history().commitAside(head, context.signed(CommitMessages.of(List.of(edit))));
      context.history().createBranch(name(), commit);
      return Optional.of(commit);
    } catch (EditRejection rejection) {
      // Never a failure: an alternative design must not hold up the pull request.
      context.note(job, Step.FIX, SKIPPED, rejection.reason());
      return Optional.empty();
    } finally {
      context.tree().restore(head);
    }
  }

  private boolean push(String commit) {
    if (!context.mayPush() || !branch.unpushed().isEmpty()) {
      note(SKIPPED, name() + " stays local, like the commits that it builds on or as asked.");
      return false;
    }
    if (!branch.isApproved(name(), commit)) {
      note(SKIPPED, Pusher.NOT_APPROVED);
      return false;
    }
    branch.requireStillOpen();
    context.remote().push(commit, name());
    note(DONE, "Pushed " + name() + ".");
    return true;
  }

  /** Posts the one comment that links to it. An agent wrote the table, so it is always defused. */
  private void announce(String tip) {
    String link = MarkdownText.link(MarkdownText.code(name()), address());
    String text =
        "An alternative design is on %s: %s\n\nIts tests pass. It does not hold up this pull request.\n\n%s"
            .formatted(link, MarkdownText.inline(job.title()), tradeOffs(tip));
    Marker marker = Marker.of("side branch", job.key());
    new ConversationComment(context.call(), job.id(), OutgoingText.safe(text.strip()), marker)
        .post(context.pullRequest(), context::snapshot);
  }

  /** Returns the table in the job's commit, in which no HTML acts. */
  private String tradeOffs(String tip) {
    return context.history().commits(branch.tip(), tip).stream()
        .filter(commit -> commit.message().contains(Trailers.line(job.key())))
        .flatMap(commit -> commit.message().lines())
        .filter(line -> line.startsWith("|"))
        .map(row -> row.replace("<", "&lt;"))
        .collect(Collectors.joining("\n"));
  }

  /** A branch's page lies where the pull request's does, in the repository that was pushed to. */
  private String address() {
    RepoRef source =
        Objects.requireNonNullElse(context.source(), context.pullRequest().ref().repo());
    String route = context.pullRequest().url().contains("/-/") ? "/-/tree/" : "/tree/";
    String encoded = URLEncoder.encode(name(), StandardCharsets.UTF_8).replace("%2F", "/");
    return source.origin() + "/" + source.path() + route + encoded;
  }

  private String name() {
    return Objects.requireNonNull(job.sideBranch());
  }

  private void note(Outcome.Result result, String detail) {
    context.note(job, Step.SIDE_BRANCH, result, detail);
  }
}
