package dev.prtriage.testing;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.internal.fake.FakeCheck;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the merge state on an in-memory forge, and merges where a real forge would. */
record InMemoryMerging(InMemoryForge forge, RepoRef repo) implements MergeStateReader, MergeWriter {
  @Override
  public MergeState read(int number) {
    return forge.read(() -> state(forge.find(repo.pullRequest(number))));
  }

  @Override
  public boolean merge(PullRequest pull, MergeMethod method) {
    return write(
        Kind.MERGE, pull, method.toString(), gate -> gate.merge(pull.headSha(), method.toString()));
  }

  @Override
  public boolean deleteBranch(PullRequest pull) {
    return forge.locked(
        () ->
            !forge.state(pull).gate.branchDeleted
                && write(
                    Kind.DELETE_BRANCH,
                    pull,
                    pull.headBranch(),
                    gate -> {
                      if (!gate.tip().equals(pull.headSha())) {
                        throw new ForgeException(
                            ErrorCode.HEAD_MOVED, "The branch has moved on since the merge.");
                      }
                      gate.deleteBranch();
                    }));
  }

  @Override
  public boolean updateBranch(PullRequest pull) {
    // The push goes through the front, so that a clone's remote gets it too.
    return forge.locked(
        () ->
            forge.state(pull).gate.behind
                && write(
                    Kind.UPDATE_BRANCH,
                    pull,
                    "",
                    gate -> forge.find(pull.ref()).behind(false).push(Map.of())));
  }

  @Override
  public void markReady(PullRequest pull) {
    write(Kind.MARK_READY, pull, "", FakeGate::undraft);
  }

  @Override
  public void requestReview(PullRequest pull, String login) {
    write(Kind.REQUEST_REVIEW, pull, login, gate -> gate.request(login));
  }

  private @Nullable PrRef mergedBase(String base) {
    FakeRepository repository = forge.repository(repo);
    List<FakePullRequest> merged = repository.mergedFrom(base);
    return merged.size() == 1 && !base.equals(repository.defaultBranch)
        ? repo.pullRequest(merged.get(0).number)
        : null;
  }

  private MergeState state(InMemoryPullRequest pull) {
    FakeGate gate = pull.state().gate;
    MergeState.Builder state =
        MergeState.builder()
            .pullRequest(pull.details())
            .gate(
                switch (gate.status()) {
                  case "mergeable", "not_open" -> MergeState.Gate.OPEN;
                  case "need_rebase" -> MergeState.Gate.BEHIND;
                  default -> MergeState.Gate.BLOCKED;
                })
            .conflict(gate.conflict)
            .behind(gate.behind)
            .labels(gate.pull.labels)
            .mergedBase(mergedBase(gate.pull.baseBranch))
            .autoMerge(gate.autoMerge)
            .threadsMustBeResolved(gate.threadsMustBeResolved)
            .reviewableSince(gate.pull.pushes.get(gate.pull.pushes.size() - 1).at())
            .hasCi(!gate.checks.isEmpty())
            .requiredChecks(gate.requiredChecks)
            .approvals(
                Approvals.builder()
                    .approvedBy(gate.reviewers(Comment.ReviewState.APPROVED))
                    .changesRequestedBy(gate.reviewers(Comment.ReviewState.CHANGES_REQUESTED))
                    .awaited(gate.awaited)
                    .missing(gate.approvalsLeft() > 0)
                    .build());
    for (FakeCheck check : gate.newestChecks()) {
      state.addChecks(
          CheckRun.builder()
              .name(check.name)
              .result(check.result)
              .required(gate.requiredChecks.contains(check.name))
              .build());
    }
    return state.build();
  }

  private boolean write(Kind kind, PullRequest pull, String text, Consumer<FakeGate> change) {
    forge.send(kind, pull.ref().shortForm(), text, () -> change.accept(forge.state(pull).gate));
    return true;
  }
}
