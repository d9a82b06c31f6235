package dev.prtriage.pulls;

import dev.prtriage.model.NewPullRequest;
import java.util.Objects;

/**
 * A proposal to open a pull request. Immutable. Its description is your own text: mentions and
 * closing keywords in it act, and only commands do not.
 */
public final class OpeningPlan {
  private final NewPullRequest pullRequest;

  private OpeningPlan(NewPullRequest pullRequest) {
    this.pullRequest = pullRequest;
  }

  /** Proposes to open it. */
  public static OpeningPlan propose(NewPullRequest pullRequest) {
    return new OpeningPlan(Objects.requireNonNull(pullRequest, "pullRequest"));
  }

  /** Returns what it opens. */
  public NewPullRequest pullRequest() {
    return pullRequest;
  }

  /** Returns the plan in the only form that is carried out. */
  public Approved approve() {
    return new Approved(this);
  }

  /** A plan that its caller has approved. Only {@link #approve()} makes one. */
  public static final class Approved {
    private final OpeningPlan plan;

    private Approved(OpeningPlan plan) {
      this.plan = plan;
    }

    /** Returns what was approved. */
    public OpeningPlan plan() {
      return plan;
    }
  }
}
