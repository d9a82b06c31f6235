package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.text.SavedText;
import java.util.ArrayList;
import java.util.List;

/**
 * Some lines of a file, with as much as is known of the lines around them.
 *
 * @param startLine where they stood, from 1
 */
public record Passage(List<String> before, List<String> lines, List<String> after, int startLine) {
  private static final int CONTEXT_LINES = 12;
  private static final int MAX_CHARACTERS = 20_000;

  /** Returns a passage whose surroundings are unknown. */
  public static Passage of(String text, int startLine) {
    return new Passage(List.of(), SavedText.lines(text + "\n"), List.of(), startLine);
  }

  /**
   * Cuts the lines from {@code start} to {@code end}, counted from 1, out of a file that has them.
   */
  public static Passage in(List<String> file, int start, int end) {
    // Copies, so that a passage does not keep its whole file in memory.
    return new Passage(
        List.copyOf(file.subList(Math.max(0, start - 1 - CONTEXT_LINES), start - 1)),
        List.copyOf(file.subList(start - 1, end)),
        List.copyOf(file.subList(end, Math.min(file.size(), end + CONTEXT_LINES))),
        start);
  }

  /** Minified code has lines too long to keep or to compare for each of many findings. */
  boolean isSmall() {
    return all().stream().mapToLong(String::length).sum() <= MAX_CHARACTERS;
  }

  Passage at(int otherStartLine) {
    return new Passage(before, lines, after, otherStartLine);
  }

  LineRange range() {
    return new LineRange(startLine, startLine + lines.size() - 1);
  }

  String text() {
    return String.join("\n", lines);
  }

  /** Returns the lines with their surroundings. */
  List<String> all() {
    List<String> all = new ArrayList<>(before.size() + lines.size() + after.size());
    all.addAll(before);
    all.addAll(lines);
    all.addAll(after);
    return all;
  }

  /** Returns one of the lines, counted from 0, with the others as its surroundings. */
  Passage line(int index) {
    int number = before.size() + index + 1;
    return in(all(), number, number).at(startLine + index);
  }

  /** Returns other lines in the same surroundings. */
  Passage replacedBy(List<String> others) {
    return new Passage(before, others, after, startLine);
  }
}
