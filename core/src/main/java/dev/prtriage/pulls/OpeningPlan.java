package dev.prtriage.pulls;

import dev.prtriage.model.Commit;
import dev.prtriage.model.Failure;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.plan.ApprovedPlan;
import dev.prtriage.plan.WritePlan;
import java.util.List;
import java.util.Objects;

/**
 * A proposal to open a pull request. Immutable. Its description is your own text: mentions and
 * closing keywords in it act, and only commands do not.
 */
public final class OpeningPlan implements WritePlan {
  private final NewPullRequest pullRequest;

  private OpeningPlan(NewPullRequest pullRequest) {
    this.pullRequest = pullRequest;
  }

  /** Proposes to open it. */
  public static OpeningPlan propose(NewPullRequest pullRequest) {
    return new OpeningPlan(Objects.requireNonNull(pullRequest, "pullRequest"));
  }

  /**
   * Proposes a pull request whose title and description come from the branch's commits. The first
   * commit gives the title. One commit gives its body as the description, and several are listed.
   *
   * @throws IllegalStateException if the read failed, or the branch adds no commit
   * @since 0.2.0
   */
  public static OpeningPlan propose(BranchView view) {
    Failure error = view.error();
    List<Commit> commits = view.commits();
    if (commits == null || commits.isEmpty()) {
      throw new IllegalStateException(
          error != null
              ? "The branch's commits are unknown. " + error.message()
              : view.branch()
                  + " has no commit that "
                  + view.baseBranch()
                  + " lacks. Commit and push first.");
    }
    CommitSummary summary = CommitSummary.of(commits);
    return propose(
        NewPullRequest.builder()
            .repo(view.repo())
            .headBranch(view.branch())
            .baseBranch(view.baseBranch().isEmpty() ? null : view.baseBranch())
            .title(summary.title().isEmpty() ? view.branch() : summary.title())
            .description(summary.description())
            .build());
  }

  /** Returns what it opens. */
  public NewPullRequest pullRequest() {
    return pullRequest;
  }

  /** Returns the plan in the only form that is carried out. */
  @Override
  public Approved approve() {
    return new Approved(this);
  }

  /** A plan that its caller has approved. Only {@link #approve()} makes one. */
  public static final class Approved implements ApprovedPlan {
    private final OpeningPlan plan;

    private Approved(OpeningPlan plan) {
      this.plan = plan;
    }

    @Override
    public OpeningPlan plan() {
      return plan;
    }
  }
}
