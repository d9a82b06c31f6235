package dev.prtriage.testing;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What stands between one pull request and its merge. */
final class MergeConditions {
  final Map<String, CheckRun.Result> checks = new LinkedHashMap<>();
  final Set<String> awaited = new LinkedHashSet<>();
  private final Map<String, Comment.ReviewState> verdicts = new LinkedHashMap<>();
  int requiredApprovals;
  boolean conflict;
  boolean behind;
  boolean branchDeleted;

  void reviewed(String login, Comment.ReviewState verdict) {
    awaited.remove(login);
    if (verdict != Comment.ReviewState.COMMENTED) {
      verdicts.put(login, verdict);
    }
  }

  MergeState read(PullRequest pull, Instant pushedAt) {
    List<String> approvers = whoSaid(Comment.ReviewState.APPROVED);
    Approvals approvals =
        Approvals.builder()
            .approvedBy(approvers)
            .changesRequestedBy(whoSaid(Comment.ReviewState.CHANGES_REQUESTED))
            .awaited(awaited)
            .missing(approvers.size() < requiredApprovals)
            .build();
    MergeState.Builder state =
        MergeState.builder()
            .pullRequest(pull)
            .gate(gate(pull, approvals))
            .conflict(conflict)
            .behind(behind)
            .reviewableSince(pushedAt)
            .hasCi(!checks.isEmpty())
            .requiredChecks(checks.keySet())
            .approvals(approvals);
    checks.forEach(
        (name, result) ->
            state.addChecks(CheckRun.builder().name(name).result(result).required(true).build()));
    return state.build();
  }

  private MergeState.Gate gate(PullRequest pull, Approvals approvals) {
    if (conflict
        || pull.draft()
        || approvals.missing()
        || !approvals.changesRequestedBy().isEmpty()
        || checks.values().stream().anyMatch(result -> result != CheckRun.Result.PASSED)) {
      return MergeState.Gate.BLOCKED;
    }
    return behind ? MergeState.Gate.BEHIND : MergeState.Gate.OPEN;
  }

  private List<String> whoSaid(Comment.ReviewState verdict) {
    return verdicts.keySet().stream().filter(login -> verdicts.get(login) == verdict).toList();
  }
}
