package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Deletes a merged branch that no other pull request uses. A deletion through the API closes those
 * that do, where the site's button would move them to another base.
 */
record BranchDeletion(Call call, PullRequest pull) {
  void run() {
    if (pull.fromFork()) {
      call.note(Step.DELETE_BRANCH, Result.SKIPPED, "The branch belongs to a fork.");
      return;
    }
    Write write = Write.of(pull.ref().shortForm(), Step.DELETE_BRANCH, pull.headBranch());
    call.attempt(
        write, () -> reasonToKeep(call.session()).orElseGet(() -> call.write(write, this::delete)));
  }

  /** Looks again just before the request, which may have waited for its turn. */
  private Outcome delete() {
    List<String> closedBefore = users(call.session(), PullRequest.Lifecycle.CLOSED);
    Outcome outcome =
        call.writes()
            .send(
                session ->
                    reasonToKeep(session)
                        .orElseGet(
                            () ->
                                outcome(
                                    session.mergeWriter().deleteBranch(pull)
                                        ? Result.DONE
                                        : Result.ALREADY_DONE,
                                    pull.headBranch())));
    if (outcome.result() != Result.DONE) {
      return outcome;
    }
    // One may have been opened between the look and the deletion.
    List<String> closed;
    try {
      closed = new ArrayList<>(users(call.session(), PullRequest.Lifecycle.CLOSED));
    } catch (ForgeException e) {
      call.note(
          Step.CONFIRM,
          Result.SKIPPED,
          "It was not confirmed that the deletion closed nothing. " + e.failure().message());
      return outcome;
    }
    closed.removeAll(closedBefore);
    return closed.isEmpty()
        ? outcome
        : outcome(
            Result.FAILED,
            "The branch was deleted, and that closed "
                + ShortList.ofNames(closed)
                + ". Restore the branch at "
                + pull.headSha()
                + ", and reopen what was closed.");
  }

  private Optional<Outcome> reasonToKeep(ForgeSession session) {
    List<String> users = users(session, PullRequest.Lifecycle.OPEN);
    return users.isEmpty()
        ? Optional.empty()
        : Optional.of(
            outcome(
                Result.SKIPPED,
                "The branch was kept, because deleting it would close "
                    + ShortList.ofNames(users)
                    + ". Apply the plan again once no open pull request uses it."));
  }

  /** Returns the other pull requests that go into the branch or come from it. */
  private List<String> users(ForgeSession session, PullRequest.Lifecycle state) {
    PullRequestReader reader = session.pullRequests();
    String branch = pull.headBranch();
    return Stream.concat(
            reader
                .list(PullRequestQuery.builder().state(state).baseBranch(branch).build())
                .stream(),
            reader.list(PullRequestQuery.builder().state(state).headBranch(branch).build()).stream()
                .filter(other -> !other.fromFork()))
        .filter(other -> other.ref().number() != pull.ref().number())
        .map(other -> other.ref().shortForm())
        .toList();
  }

  private Outcome outcome(Result result, String detail) {
    return Outcome.of(pull.ref().shortForm(), Step.DELETE_BRANCH, result, detail);
  }
}
