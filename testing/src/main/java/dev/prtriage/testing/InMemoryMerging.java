package dev.prtriage.testing;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the merge state on an in-memory forge, and merges where a real forge would. */
record InMemoryMerging(InMemoryForge forge, RepoRef repo) implements MergeStateReader, MergeWriter {
  @Override
  public MergeState read(int number) {
    return forge.read(() -> state(forge.find(repo.pullRequest(number))));
  }

  @Override
  public boolean merge(PullRequest pullRequest, MergeMethod method) {
    return write(
        Kind.MERGE,
        pullRequest,
        method.toString(),
        pull -> {
          if (!pull.head().id.equals(pullRequest.headSha())) {
            throw new ForgeException(ErrorCode.HEAD_MOVED, "The head has moved. Check it again.");
          }
          if (pull.details.state() != PullRequest.Lifecycle.OPEN
              || state(pull).gate() != MergeState.Gate.OPEN) {
            throw new ForgeException(ErrorCode.REFUSED, "The pull request cannot be merged.");
          }
          pull.edit(details -> details.state(PullRequest.Lifecycle.MERGED));
        });
  }

  @Override
  public boolean deleteBranch(PullRequest pullRequest) {
    return forge.locked(
        () ->
            !forge.find(pullRequest.ref()).conditions.branchDeleted
                && write(
                    Kind.DELETE_BRANCH,
                    pullRequest,
                    pullRequest.headBranch(),
                    pull -> pull.conditions.branchDeleted = true));
  }

  @Override
  public boolean updateBranch(PullRequest pullRequest) {
    return forge.locked(
        () ->
            forge.find(pullRequest.ref()).conditions.behind
                && write(
                    Kind.UPDATE_BRANCH,
                    pullRequest,
                    "",
                    pull -> pull.behind(false).push(Map.of())));
  }

  @Override
  public void markReady(PullRequest pullRequest) {
    write(Kind.MARK_READY, pullRequest, "", pull -> pull.edit(details -> details.draft(false)));
  }

  @Override
  public void requestReview(PullRequest pullRequest, String login) {
    write(Kind.REQUEST_REVIEW, pullRequest, login, pull -> pull.conditions.awaited.add(login));
  }

  private static MergeState state(InMemoryPullRequest pull) {
    return pull.conditions.read(pull.details(), pull.head().time);
  }

  private boolean write(
      Kind kind, PullRequest pullRequest, String text, Consumer<InMemoryPullRequest> change) {
    InMemoryPullRequest pull = forge.find(pullRequest.ref());
    return forge.write(
        kind,
        pull.toString(),
        text,
        () -> {
          change.accept(pull);
          return true;
        });
  }
}
