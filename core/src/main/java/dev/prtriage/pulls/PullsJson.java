package dev.prtriage.pulls;

import dev.prtriage.forge.Issue;
import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.FindingJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Commit;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.List;

/** Views and lists as documents. */
final class PullsJson {
  private PullsJson() {}

  static String write(PullRequestList list) {
    return EnvelopeJson.write(list.envelope())
        .put(
            "pull_requests",
            list.error() != null
                ? null
                : list.found().stream().map(PullRequestJson::write).toList())
        .toDocument();
  }

  static String write(PullRequestView view) {
    Diff diff = view.diff();
    List<Commit> commits = view.commits();
    Approvals approvals = view.approvals();
    List<Issue> issues = view.linkedIssues();
    return EnvelopeJson.write(view.envelope())
        .put("pull_request", PullRequestJson.write(view.pullRequest()))
        .put("files", diff == null ? null : diff.files().stream().map(PullsJson::write).toList())
        .put("files_complete", diff != null && diff.complete())
        .put("commits", commits == null ? null : commits.stream().map(PullsJson::write).toList())
        .put("approvals", approvals == null ? null : write(approvals))
        .put("additions", view.additions())
        .put("deletions", view.deletions())
        .put("labels", view.labels())
        .put(
            "linked_issues", issues == null ? null : issues.stream().map(PullsJson::write).toList())
        .toDocument();
  }

  static String write(BranchView view) {
    List<Commit> commits = view.commits();
    return EnvelopeJson.write(view.envelope())
        .put("repository", view.repo().path())
        .put("branch", view.branch())
        .put("base_branch", view.baseBranch())
        .put("commits", commits == null ? null : commits.stream().map(PullsJson::write).toList())
        .toDocument();
  }

  private static JsonObject write(ChangedFile file) {
    return new JsonObject()
        .put("path", file.path())
        .put("previous_path", file.previousPath())
        .put("kind", file.kind())
        .put("patch", file.patch())
        .put("additions", file.additions())
        .put("deletions", file.deletions());
  }

  private static JsonObject write(Issue issue) {
    return new JsonObject()
        .put("number", issue.key().number())
        .put("title", issue.title())
        .put("state", issue.open() ? "open" : "closed")
        .put("url", issue.url());
  }

  private static JsonObject write(Commit commit) {
    return new JsonObject()
        .put("sha", commit.sha())
        .put("subject", commit.subject())
        .put("author", commit.author())
        .put("committed_at", commit.committedAt());
  }

  private static JsonObject write(Approvals approvals) {
    return new JsonObject()
        .put("approved_by", approvals.approvedBy())
        .put("changes_requested_by", approvals.changesRequestedBy())
        .put("awaited", approvals.awaited())
        .put("missing", approvals.missing());
  }

  static String write(ProposedReview review) {
    TriageResult result = review.result();
    return EnvelopeJson.write(review.envelope())
        .put("pull_request", PullRequestJson.write(result.pullRequest()))
        .put("verdict", review.verdict())
        .put("text", review.text())
        .put(
            "comments",
            review.comments(),
            comment ->
                new JsonObject()
                    .put("path", comment.path())
                    .put("start_line", comment.startLine())
                    .put("end_line", comment.endLine())
                    .put("text", comment.text()))
        .put(
            "findings",
            result.hasFailed() ? null : result.findings().stream().map(FindingJson::write).toList())
        .put("warnings", result.warnings())
        .toDocument();
  }
}
