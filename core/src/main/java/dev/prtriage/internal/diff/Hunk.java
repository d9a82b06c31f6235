package dev.prtriage.internal.diff;

import dev.prtriage.internal.text.PlainText;
import java.util.ArrayList;
import java.util.List;

/** Writes one change as a hunk of a unified diff, short enough for a person to read. */
public final class Hunk {
  private static final int CONTEXT_LINES = 2;
  private static final int MAX_REMOVED_LINES = 14;
  private static final int MAX_ADDED_LINES = 24;
  private static final int MAX_LINE_LENGTH = 240;

  private Hunk() {}

  /**
   * Returns the hunk with its header. Of a side that is too long it shows the lines from just above
   * that side's focus, an index into its lines, and the header then numbers only those.
   */
  public static String format(
      List<String> before,
      List<String> after,
      Patch.Change change,
      int removedFocus,
      int addedFocus) {
    int oldFrom = change.oldStart() - 1;
    int newFrom = change.newStart() - 1;
    int oldTo = oldFrom + change.removed().size();
    int newTo = newFrom + change.added().size();
    int removed = Math.min(change.removed().size(), MAX_REMOVED_LINES);
    int added = Math.min(change.added().size(), MAX_ADDED_LINES);
    int oldShown =
        Math.max(oldFrom, Math.min(oldFrom + removedFocus - CONTEXT_LINES, oldTo - removed));
    int newShown = Math.max(newFrom, Math.min(newFrom + addedFocus - CONTEXT_LINES, newTo - added));
    int above =
        oldShown == oldFrom && newShown == newFrom
            ? common(before, oldFrom - 1, after, newFrom - 1, -1)
            : 0;
    int below =
        oldShown + removed == oldTo && newShown + added == newTo
            ? common(before, oldTo, after, newTo, 1)
            : 0;

    List<String> lines = new ArrayList<>();
    lines.add(
        "@@ -%s +%s @@"
            .formatted(
                range(oldShown - above, above + removed + below),
                range(newShown - above, above + added + below)));
    append(lines, " ", after.subList(newShown - above, newShown));
    append(lines, "-", before.subList(oldShown, oldShown + removed));
    append(lines, "+", after.subList(newShown, newShown + added));
    append(lines, " ", after.subList(newShown + added, newShown + added + below));
    return String.join("\n", lines);
  }

  /** Returns how many of the change's lines {@link #format} leaves out. */
  public static int omittedLines(Patch.Change change) {
    return Math.max(0, change.removed().size() - MAX_REMOVED_LINES)
        + Math.max(0, change.added().size() - MAX_ADDED_LINES);
  }

  /** Counts the lines that can serve as context, going up or down from two indexes. */
  private static int common(List<String> before, int old, List<String> after, int now, int step) {
    int count = 0;
    while (count < CONTEXT_LINES
        && Math.min(old, now) >= 0
        && old < before.size()
        && now < after.size()
        && before.get(old).strip().equals(after.get(now).strip())) {
      count++;
      old += step;
      now += step;
    }
    return count;
  }

  /** An empty side is numbered by the line above it. */
  private static String range(int from, int count) {
    return (count == 0 ? from : from + 1) + "," + count;
  }

  private static void append(List<String> hunk, String sign, List<String> lines) {
    lines.forEach(line -> hunk.add(sign + PlainText.shorten(line, MAX_LINE_LENGTH)));
  }
}
