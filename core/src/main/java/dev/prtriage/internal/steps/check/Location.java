package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;

/**
 * Where a passage stands in a newer file. Lines count from 1; unless it was found, they are only
 * the best guess at where to look.
 */
public record Location(Match match, int startLine, int endLine) {
  /** How well the file holds the passage. */
  public enum Match {
    /** The very same lines, line endings aside. */
    IDENTICAL,
    /** The same but for white space, wrapping, quote style, commas and semicolons. */
    REFORMATTED,
    /** All the lines in order, with new ones between them. */
    INTERLEAVED,
    /** Its lines are in the file, but nothing shows which of them are the ones. */
    AMBIGUOUS,
    /** At least one line was edited or deleted. */
    GONE
  }

  static Location at(LineRange lines) {
    return new Location(Match.IDENTICAL, lines.start(), lines.end());
  }

  LineRange lines() {
    return new LineRange(startLine, endLine);
  }

  public boolean isFound() {
    return match != Match.AMBIGUOUS && match != Match.GONE;
  }
}
