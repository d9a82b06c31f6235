package dev.prtriage.cli;

import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Each issue quotes its finding and links to it. None is opened twice. It works after the merge too.",
    footer = {"  pr-triage follow-up", "  pr-triage follow-up a1b2c3d4 --pr 12"})
final class FollowUpCommand extends TriageCommand {
  @Parameters(paramLabel = "ID", description = "Only these findings, deferred or not.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--pr", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Mixin final SignatureOption signature = new SignatureOption();
  @Mixin final Approval approval = new Approval();

  @Override
  int run(Session session) {
    TriageResult result = session.findings(pullRequest(session).toString());
    CommentPlan plan = ids.isEmpty() ? CommentPlan.propose(result) : onlyNamed(result);
    int code = approval.apply(session, plan, signature.options());
    return ids.isEmpty() ? Math.max(code, session.exitCode(result)) : code;
  }

  /** Where the current branch has no open pull request, its only merged one is meant. */
  private PrRef pullRequest(Session session) {
    try {
      return session.pullRequest(reference);
    } catch (IllegalStateException noneOpen) {
      String branch = reference == null ? session.invocation().checkout().branch() : null;
      if (branch == null) {
        throw noneOpen;
      }
      PullRequestQuery query =
          PullRequestQuery.builder().state(PullRequest.Lifecycle.MERGED).headBranch(branch).build();
      PullRequestList merged =
          session.client().pullRequests().list(session.repository(null), query);
      // Strangers' forks have branches of the same name, such as main.
      List<PullRequest> ours =
          merged.error() != null
              ? List.of()
              : merged.pullRequests().stream().filter(pull -> !pull.fromFork()).toList();
      if (ours.size() != 1) {
        throw noneOpen;
      }
      return ours.get(0).ref();
    }
  }

  private CommentPlan onlyNamed(TriageResult result) {
    CommentPlan plan = CommentPlan.propose(result);
    for (Finding deferred : plan.followUps()) {
      plan = plan.withoutFollowUp(deferred.id());
    }
    for (String id : ids) {
      plan = plan.withFollowUp(Session.finding(result, id));
    }
    return plan;
  }
}
