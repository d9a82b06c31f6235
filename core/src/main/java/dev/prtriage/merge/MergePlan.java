package dev.prtriage.merge;

import dev.prtriage.model.Failure;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.ApprovedPlan;
import dev.prtriage.plan.WritePlan;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A proposal to merge one head of a pull request. Immutable. Applying it reads the pull request
 * again, and merges only if that head is still the head and is ready.
 */
public final class MergePlan implements WritePlan {
  private final Readiness readiness;
  private final @Nullable MergeMethod method;
  private final boolean deletesBranch;
  private final String thanks;

  private MergePlan(
      Readiness readiness, @Nullable MergeMethod method, boolean deletesBranch, String thanks) {
    this.thanks = thanks;
    this.readiness = readiness;
    this.method = method;
    this.deletesBranch = deletesBranch;
  }

  /**
   * Proposes to merge the head that was checked, with a method that the repository allows, and to
   * keep the branch. The head need not be ready yet, so a merge can be approved in advance.
   *
   * @throws IllegalStateException if the read failed, so that no head was checked
   */
  public static MergePlan propose(Readiness readiness) {
    if (readiness.pullRequest().headSha().isEmpty()) {
      Failure error = readiness.error();
      throw new IllegalStateException(
          "No head was checked, so there is nothing to merge. "
              + (error == null ? "Read the readiness again." : error.message()));
    }
    return new MergePlan(readiness, null, false, "");
  }

  /** Returns a plan that merges in this way or not at all. */
  public MergePlan withMethod(MergeMethod method) {
    return new MergePlan(
        readiness, Objects.requireNonNull(method, "method"), deletesBranch, thanks);
  }

  /**
   * Returns a plan that also deletes the branch once it is merged. A fork's branch is left, and so
   * is one that another open pull request uses.
   */
  public MergePlan withBranchDeletion() {
    return new MergePlan(readiness, method, true, thanks);
  }

  /**
   * Returns a plan that posts this comment once it is merged. Mentions in it act.
   *
   * @throws IllegalArgumentException if the text is blank
   * @since 0.3.0
   */
  public MergePlan withThanks(String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("A thank-you needs text.");
    }
    return new MergePlan(readiness, method, deletesBranch, text.strip());
  }

  /**
   * Returns the comment that follows the merge, or "".
   *
   * @since 0.3.0
   */
  public String thanks() {
    return thanks;
  }

  /** Returns the report that it was proposed from, which names the head. */
  public Readiness readiness() {
    return readiness;
  }

  /**
   * Returns the chosen method, or else {@link MergeMethod#MERGE}.
   *
   * @deprecated With none chosen, the merge may use another. Use {@link #chosenMethod()}.
   */
  @Deprecated(since = "0.3.0")
  public MergeMethod method() {
    return Objects.requireNonNullElse(method, MergeMethod.MERGE);
  }

  /**
   * Returns the method that was chosen, or null. With none, the merge takes the first that is
   * allowed of merge, squash and rebase; on GitLab, a ticked squash box goes first.
   *
   * @since 0.2.0
   */
  public @Nullable MergeMethod chosenMethod() {
    return method;
  }

  /** Returns whether it deletes the branch. */
  public boolean deletesBranch() {
    return deletesBranch;
  }

  /** Approves this merge, for this head alone. */
  @Override
  public Approved approve() {
    return new Approved(this);
  }

  /** Returns what it would do, in one line. */
  @Override
  public String toString() {
    PullRequest pull = readiness.pullRequest();
    return "Merge "
        + pull.ref().shortForm()
        + " at "
        + pull.headSha()
        + " into "
        + pull.baseBranch()
        + " ("
        + (method == null ? "by a method that the repository allows" : method)
        + ")"
        + (deletesBranch ? ", and delete " + pull.headBranch() : "");
  }

  /** A merge that the caller approved. Only {@link #approve()} makes one. */
  public static final class Approved implements ApprovedPlan {
    private final MergePlan plan;

    private Approved(MergePlan plan) {
      this.plan = plan;
    }

    @Override
    public MergePlan plan() {
      return plan;
    }
  }
}
