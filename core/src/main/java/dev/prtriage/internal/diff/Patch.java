package dev.prtriage.internal.diff;

import dev.prtriage.internal.text.SavedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One file's unified diff, with or without context lines, and with or without a first header. */
public final class Patch {
  private static final Pattern HEADER =
      Pattern.compile("@@ -(\\d{1,9})(,0)?(?:,\\d+)? \\+(\\d{1,9})(,0)?(?!\\d)");

  /**
   * A line of the diff. On the side that lacks it, its number is that of the next line.
   *
   * @param offset where it starts in the patch's text
   */
  public record Line(char sign, String text, int oldNumber, int newNumber, int offset) {
    public boolean isOn(boolean oldSide) {
      return sign != (oldSide ? '+' : '-');
    }
  }

  /** Adjacent lines that replace others. An empty side starts at the line that follows it. */
  public record Change(int oldStart, List<String> removed, int newStart, List<String> added) {
    /** Returns the added lines, or the two lines around a deletion. */
    public LineRange newLines() {
      return added.isEmpty()
          ? new LineRange(Math.max(1, newStart - 1), newStart)
          : new LineRange(newStart, newStart + added.size() - 1);
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private int lastHunkStart;
  private boolean hasBrokenHeader;

  private Patch(String text) {
    Change open = null;
    int oldNumber = 1;
    int newNumber = 1;
    int offset = 0;
    for (String raw : SavedText.lines(text)) {
      if (raw.startsWith("@@")) {
        Matcher header = HEADER.matcher(raw);
        if (header.lookingAt()) {
          oldNumber = Integer.parseInt(header.group(1)) + (header.group(2) == null ? 0 : 1);
          newNumber = Integer.parseInt(header.group(3)) + (header.group(4) == null ? 0 : 1);
        } else {
          hasBrokenHeader = true;
        }
        lastHunkStart = lines.size();
        open = null;
      } else if (!raw.startsWith("\\")) {
        // Some tools strip the space of an empty context line.
        String signed = raw.isEmpty() ? " " : raw;
        Line line = new Line(signed.charAt(0), signed.substring(1), oldNumber, newNumber, offset);
        lines.add(line);
        open = extend(open, line);
        oldNumber += line.isOn(true) ? 1 : 0;
        newNumber += line.isOn(false) ? 1 : 0;
      }
      offset = text.indexOf('\n', offset) + 1;
    }
  }

  /** Reads a patch. Null, which a binary file has, gives an empty one. */
  public static Patch parse(@Nullable String text) {
    return new Patch(text == null ? "" : text);
  }

  private @Nullable Change extend(@Nullable Change open, Line line) {
    if (line.isOn(true) && line.isOn(false)) {
      return null;
    }
    if (open == null) {
      open = new Change(line.oldNumber, new ArrayList<>(), line.newNumber, new ArrayList<>());
      changes.add(open);
    }
    (line.isOn(true) ? open.removed : open.added).add(line.text);
    return open;
  }

  public List<Line> lines() {
    return lines;
  }

  public List<Line> lastHunk() {
    return lines.subList(lastHunkStart, lines.size());
  }

  /** Returns one side of the last hunk, as it stands in the file. */
  public List<String> lastHunkText(boolean oldSide) {
    return lastHunk().stream()
        .filter(line -> line.isOn(oldSide))
        .map(line -> SavedText.withoutBom(line.text))
        .toList();
  }

  public List<Change> changes() {
    return changes;
  }

  public List<String> added() {
    return changes.stream().flatMap(change -> change.added.stream()).toList();
  }

  public List<String> removed() {
    return changes.stream().flatMap(change -> change.removed.stream()).toList();
  }

  /** Returns the number of changed lines. A replaced line counts once. */
  public int size() {
    return changes.stream().mapToInt(c -> Math.max(c.added.size(), c.removed.size())).sum();
  }

  /** Whether the patch shows that these lines of the new file are unchanged. */
  public boolean leavesUnchanged(LineRange range) {
    return !hasBrokenHeader
        && !changes.isEmpty()
        && changes.stream().noneMatch(change -> change.newLines().overlaps(range));
  }

  /** Returns how far lines of the old file moved, or empty if they were edited. */
  public Optional<Integer> shiftOf(LineRange old) {
    return shiftOf(changes, old);
  }

  public static Optional<Integer> shiftOf(List<Change> changes, LineRange old) {
    int shift = 0;
    for (Change change : changes) {
      if (change.oldStart + change.removed.size() <= old.start()) {
        shift += change.added.size() - change.removed.size();
      } else if (change.oldStart <= old.end()) {
        return Optional.empty();
      }
    }
    return Optional.of(shift);
  }
}
