package dev.prtriage.pulls;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.plan.WritePlan;
import dev.prtriage.result.TriageResult;
import java.util.Objects;

/**
 * A proposal to publish a result as one comment, which later plans edit in place. Immutable. The
 * comment is no feedback, and never quotes an internal note.
 *
 * <pre>{@code
 * client.apply(SummaryPlan.propose(client.run(ref)).withCommitStatus().approve());
 * }</pre>
 *
 * @since 0.3.0
 */
public final class SummaryPlan implements WritePlan {
  private final TriageResult result;
  private final Severity floor;
  private final boolean setsCommitStatus;

  private SummaryPlan(TriageResult result, Severity floor, boolean setsCommitStatus) {
    this.result = Objects.requireNonNull(result, "result");
    this.floor = Objects.requireNonNull(floor, "floor");
    this.setsCommitStatus = setsCommitStatus;
  }

  /**
   * Proposes the comment alone, with the verdict of a gate at {@code major}. The result of a failed
   * run is published as a failure, and its receipt is not ok.
   */
  public static SummaryPlan propose(TriageResult result) {
    return new SummaryPlan(result, Severity.MAJOR, false);
  }

  /** Returns a plan whose verdict fails at this severity or worse. */
  public SummaryPlan withFloor(Severity floor) {
    return new SummaryPlan(result, floor, setsCommitStatus);
  }

  /**
   * Returns a plan that also sets the status {@value CommitStatus#SUMMARY} on the commit that was
   * read. Unless everything was read, that is an error.
   */
  public SummaryPlan withCommitStatus() {
    return new SummaryPlan(result, floor, true);
  }

  /** Returns what it publishes. */
  public TriageResult result() {
    return result;
  }

  /** Returns the lowest severity at which the verdict fails. */
  public Severity floor() {
    return floor;
  }

  /** Returns whether it sets a commit status. */
  public boolean setsCommitStatus() {
    return setsCommitStatus;
  }
}
