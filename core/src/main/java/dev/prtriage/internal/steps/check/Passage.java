package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some lines of a file, with as much as is known of the lines around them.
 *
 * @param startLine where they stood, from 1
 */
public record Passage(List<String> before, List<String> lines, List<String> after, int startLine) {
  private static final int CONTEXT_LINES = 12;

  /** A longer range is about a file or a section, and is not followed line by line. */
  private static final int MAX_LINES = 300;

  /** Minified code has lines too long to keep or to compare for each of many findings. */
  private static final int MAX_CHARACTERS = 20_000;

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

  /** Returns the lines if the file has them, and they are small enough to follow. */
  static Optional<Passage> cut(List<String> file, LineRange range) {
    return (range.end() > file.size() || range.size() > MAX_LINES)
        ? Optional.empty()
        : Optional.of(in(file, range.start(), range.end()))
            .filter(cut -> cut.all().stream().mapToLong(String::length).sum() <= MAX_CHARACTERS);
  }

  /** Whether it has nothing but what formatters change. */
  boolean isBlank() {
    return NormalizedCode.normalize(lines).isEmpty();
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

  /** Returns each of the lines, with the others as its surroundings. */
  Stream<Passage> eachLine() {
    List<String> all = all();
    return IntStream.rangeClosed(before.size() + 1, before.size() + lines.size())
        .mapToObj(number -> in(all, number, number).at(startLine + number - before.size() - 1));
  }

  /** Returns other lines in the same surroundings. */
  Passage replacedBy(List<String> others) {
    return new Passage(before, others, after, startLine);
  }
}
