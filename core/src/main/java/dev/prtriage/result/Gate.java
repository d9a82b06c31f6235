package dev.prtriage.result;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Status;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** Whether a CI job may pass. It never does unless everything was read. Immutable. */
public final class Gate {
  private final TriageResult result;
  private final Severity floor;
  private final List<Finding> blocking;

  /** The blocking findings, and those like them that a query or a limit left out. */
  private final int open;

  Gate(TriageResult result, Severity floor) {
    this.result = result;
    this.floor = Objects.requireNonNull(floor, "floor");
    blocking =
        result.index().open().stream().filter(one -> one.severity().isAtLeast(floor)).toList();
    Collection<Integer> leftOut = new TreeMap<>(result.leftOut()).headMap(floor, true).values();
    open = leftOut.stream().reduce(blocking.size(), Integer::sum);
  }

  /** Returns whether the status is ok and nothing is open at the floor or above. */
  public boolean passed() {
    return result.status() == Status.OK && open == 0;
  }

  /** Returns 0 if it passed, 2 if the status is not ok, and otherwise 1. */
  public int exitCode() {
    if (result.status() != Status.OK) {
      return 2;
    }
    return passed() ? 0 : 1;
  }

  /**
   * Returns the open findings at the floor or above, worst first, whatever action is proposed.
   * Those that the result {@linkplain TriageResult#leftOut() left out} are only counted.
   *
   * @throws IllegalStateException if the run failed, so that it cannot pass for a clean one
   */
  public List<Finding> blocking() {
    result.requireFindings();
    return blocking;
  }

  /** Returns the outcome and its causes as lines that are safe to print in a CI log. */
  public String message() {
    StringBuilder out = new StringBuilder(StatusBanner.text(result));
    out.append(passed() ? "Passed: " : "Failed: ").append(result.pullRequest().ref().shortForm());
    out.append(open == 0 && !passed() ? " was not fully read.\n" : " has " + count() + ".\n");
    for (Section section : Section.of(blocking)) {
      out.append(section.isBrief() ? section.heading() + "\n" : "");
      for (List<Finding> group : section.groups()) {
        Finding first = group.get(0);
        String start = first.id() + " " + first.severity() + " " + ViewPhrases.place(first);
        String title = ViewPhrases.title(first) + ViewPhrases.places(group.size());
        out.append(ViewPhrases.line("- ", start + " " + title));
        for (Finding other : group.subList(1, group.size())) {
          out.append(ViewPhrases.line("  + ", other.id() + " " + ViewPhrases.place(other)));
        }
      }
    }
    return out + StatusBanner.notes(result);
  }

  /**
   * Returns the outcome in one short line, such as "Failed: 2 open findings at major or above".
   *
   * @since 0.3.0
   */
  public String verdict() {
    if (result.status() != Status.OK) {
      return "Unknown: the review was not fully read";
    }
    return (passed() ? "Passed: " : "Failed: ") + count();
  }

  /**
   * Returns a summary to post on the pull request: the verdict, the open findings and how to answer
   * them. Nothing in it acts. It quotes only comments that the result's snapshot shows as public.
   *
   * @param maxLength the findings that do not fit into this many characters are only counted
   * @since 0.3.0
   */
  public String toComment(int maxLength) {
    return new SummaryView(result, this, floor).render(maxLength);
  }

  /** Returns the {@link #message()}. */
  @Override
  public String toString() {
    return message();
  }

  private String count() {
    String count = open == 0 ? "no open finding" : PlainText.count(open, "open finding");
    return count + " at " + floor + " or above";
  }
}
