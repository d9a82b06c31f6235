package dev.prtriage.pulls;

import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.ApprovedPlan;
import dev.prtriage.plan.WritePlan;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Operations on one pull request: comment, review, edit, label, close and reopen. It is immutable.
 * They run in order, and those after a failure are skipped.
 *
 * <pre>{@code
 * PullRequestPlan plan = PullRequestPlan.of(
 *     client.view(ref).pullRequest(), Operation.comment("Replaced by #14."), Operation.close());
 * Receipt receipt = client.apply(plan.approve());
 * }</pre>
 *
 * @since 0.2.0
 */
public final class PullRequestPlan implements WritePlan {
  private final PullRequest pullRequest;
  private final List<Operation> operations;

  private PullRequestPlan(PullRequest pullRequest, List<Operation> operations) {
    this.pullRequest = pullRequest;
    this.operations = operations;
  }

  /**
   * Returns a plan for a pull request as you saw it. A review holds only for that head, and an edit
   * replaces only that title or description.
   *
   * @throws IllegalStateException if the pull request comes from a read that failed
   * @throws IllegalArgumentException as {@link #with} does
   */
  public static PullRequestPlan of(PullRequest seen, Operation... operations) {
    if (seen.state() == PullRequest.Lifecycle.UNKNOWN && seen.headSha().isEmpty()) {
      throw new IllegalStateException(
          seen.ref().shortForm()
              + " was not read. Look at the error of the view or result that it came from.");
    }
    PullRequestPlan plan = new PullRequestPlan(seen, List.of());
    for (Operation operation : operations) {
      plan = plan.with(operation);
    }
    return plan;
  }

  /**
   * Adds an operation at the end, unless the plan has it.
   *
   * @throws IllegalArgumentException if it would undo an earlier one, as a second title would
   */
  public PullRequestPlan with(Operation operation) {
    if (operations.contains(operation)) {
      return this;
    }
    for (Operation earlier : operations) {
      if (targetOf(earlier).equals(targetOf(operation))) {
        throw new IllegalArgumentException(
            "One plan cannot hold both " + earlier + " and " + operation + ". Keep one of them.");
      }
    }
    return new PullRequestPlan(
        pullRequest, Stream.concat(operations.stream(), Stream.of(operation)).toList());
  }

  private static String targetOf(Operation operation) {
    return switch (operation.kind()) {
      case COMMENT, STATUS_COMMENT -> "comment " + operation.text();
      case EDIT_COMMENT, DELETE_COMMENT -> "change " + operation.commentId();
      case APPROVE, REQUEST_CHANGES -> "review";
      case SET_TITLE -> "title";
      case SET_DESCRIPTION -> "description";
      case ADD_LABEL, REMOVE_LABEL -> "label " + operation.text().toLowerCase(Locale.ROOT);
      case CLOSE, REOPEN -> "state";
    };
  }

  /** Returns the pull request as it was when the plan was made. */
  public PullRequest pullRequest() {
    return pullRequest;
  }

  /** Returns the operations, in the order in which they run. */
  public List<Operation> operations() {
    return operations;
  }

  /** Returns the plan in the only form that is carried out. */
  @Override
  public Approved approve() {
    return new Approved(this);
  }

  @Override
  public String toString() {
    return "PullRequestPlan[" + pullRequest.ref() + ", " + operations + "]";
  }

  /** A plan that its caller has approved. Only {@link #approve()} makes one. */
  public static final class Approved implements ApprovedPlan {
    private final PullRequestPlan plan;

    private Approved(PullRequestPlan plan) {
      this.plan = plan;
    }

    @Override
    public PullRequestPlan plan() {
      return plan;
    }
  }
}
