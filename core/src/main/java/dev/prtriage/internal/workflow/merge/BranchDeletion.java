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
import java.util.function.Supplier;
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
        write, () -> ifUnused(write, () -> call.write(write, () -> deleteAndConfirm(write))));
  }

  private Outcome deleteAndConfirm(Write write) {
    List<String> closedBefore = users(PullRequest.Lifecycle.CLOSED);
    // It looks again just before the request, which may have waited for its turn.
    Outcome outcome = call.writes().send(session -> ifUnused(write, () -> delete(write, session)));
    if (outcome.result() != Result.DONE) {
      return outcome;
    }
    try {
      // One may have been opened between the look and the deletion.
      List<String> closed = new ArrayList<>(users(PullRequest.Lifecycle.CLOSED));
      closed.removeAll(closedBefore);
      String damage =
          "The branch was deleted, and that closed %s. Restore the branch at %s, and reopen what was closed."
              .formatted(ShortList.ofNames(closed), pull.headSha());
      return closed.isEmpty() ? outcome : write.outcome(Result.FAILED, damage);
    } catch (ForgeException e) {
      String doubt = "It was not confirmed that the deletion closed nothing. ";
      call.note(Step.CONFIRM, Result.SKIPPED, doubt + e.failure().message());
      return outcome;
    }
  }

  private Outcome delete(Write write, ForgeSession session) {
    boolean deleted = session.mergeWriter().deleteBranch(pull);
    return write.outcome(deleted ? Result.DONE : Result.ALREADY_DONE, pull.headBranch());
  }

  private Outcome ifUnused(Write write, Supplier<Outcome> delete) {
    List<String> users = users(PullRequest.Lifecycle.OPEN);
    String kept =
        "The branch was kept, because deleting it would close %s. Apply the plan again once no open pull request uses it."
            .formatted(ShortList.ofNames(users));
    return users.isEmpty() ? delete.get() : write.outcome(Result.SKIPPED, kept);
  }

  /** Returns the other pull requests that go into the branch or come from it. */
  private List<String> users(PullRequest.Lifecycle state) {
    PullRequestReader reader = call.session().pullRequests();
    String branch = pull.headBranch();
    List<PullRequest> into =
        reader.list(PullRequestQuery.builder().state(state).baseBranch(branch).build());
    List<PullRequest> from =
        reader.list(PullRequestQuery.builder().state(state).headBranch(branch).build());
    return Stream.concat(into.stream(), from.stream().filter(other -> !other.fromFork()))
        .filter(other -> other.ref().number() != pull.ref().number())
        .map(other -> other.ref().shortForm())
        .toList();
  }
}
