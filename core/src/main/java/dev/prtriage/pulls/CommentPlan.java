package dev.prtriage.pulls;

import dev.prtriage.model.Answer;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.State;
import dev.prtriage.model.Status;
import dev.prtriage.plan.ApprovedPlan;
import dev.prtriage.plan.WritePlan;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Line comments and follow-up issues for one pull request. It is immutable: every change returns a
 * new plan.
 */
public final class CommentPlan implements WritePlan {
  private final PullRequest pullRequest;
  private final List<LineComment> comments;
  private final List<Finding> followUps;

  private CommentPlan(
      PullRequest pullRequest, List<LineComment> comments, List<Finding> followUps) {
    this.pullRequest = pullRequest;
    this.comments = comments;
    this.followUps = followUps;
  }

  /**
   * Proposes a follow-up issue for each finding that was answered as deferred.
   *
   * @throws IllegalStateException if the run failed
   */
  public static CommentPlan propose(TriageResult result) {
    return new CommentPlan(
        result.pullRequest(),
        List.of(),
        result.findings().stream()
            .filter(
                finding ->
                    finding.answer() == Answer.DEFERRED
                        && finding.duplicateOf() == null
                        && finding.state() != State.REJECTED)
            .toList());
  }

  /**
   * Returns an empty plan for the head that was viewed.
   *
   * @throws IllegalStateException if the read failed
   */
  public static CommentPlan propose(PullRequestView view) {
    Failure error = view.error();
    if (error != null && view.status() != Status.PARTIAL) {
      throw new IllegalStateException(
          "The head is unknown, so no line can be named. " + error.message());
    }
    return new CommentPlan(view.pullRequest(), List.of(), List.of());
  }

  /** Adds a comment. It is posted only while the head is the one that its lines were counted in. */
  public CommentPlan withComment(LineComment comment) {
    return new CommentPlan(
        pullRequest,
        Stream.concat(comments.stream(), Stream.of(Objects.requireNonNull(comment, "comment")))
            .distinct()
            .toList(),
        followUps);
  }

  /** Adds a follow-up issue, which quotes the finding and links to it. */
  public CommentPlan withFollowUp(Finding finding) {
    return new CommentPlan(
        pullRequest,
        comments,
        Stream.concat(withoutFollowUp(finding.id()).followUps.stream(), Stream.of(finding))
            .toList());
  }

  /** Drops a finding's follow-up issue, if the plan has one. */
  public CommentPlan withoutFollowUp(String id) {
    return new CommentPlan(
        pullRequest,
        comments,
        followUps.stream().filter(finding -> !finding.id().equalsIgnoreCase(id.strip())).toList());
  }

  /** Returns the pull request, at the head that the plan was made for. */
  public PullRequest pullRequest() {
    return pullRequest;
  }

  /** Returns the comments, in the order they were added. */
  public List<LineComment> comments() {
    return comments;
  }

  /** Returns the findings that get an issue. */
  public List<Finding> followUps() {
    return followUps;
  }

  /** Returns the plan in the only form that is carried out. */
  @Override
  public Approved approve() {
    return new Approved(this);
  }

  /** A plan that its caller has approved. Only {@link #approve()} makes one. */
  public static final class Approved implements ApprovedPlan {
    private final CommentPlan plan;

    private Approved(CommentPlan plan) {
      this.plan = plan;
    }

    @Override
    public CommentPlan plan() {
      return plan;
    }
  }
}
