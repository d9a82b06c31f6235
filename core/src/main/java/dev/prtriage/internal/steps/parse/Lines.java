package dev.prtriage.internal.steps.parse;

import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Anchor;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines that a finding is about. */
record Lines(int start, int end) {
  /**
   * Returns the point's own lines, else the anchor's at head, else its original ones; null if there
   * are none.
   */
  static @Nullable Lines of(Point point, @Nullable Anchor anchor) {
    Lines own = between(point.startLine(), point.endLine());
    return own != null || anchor == null || point.path() != null ? own : of(anchor);
  }

  /**
   * Returns these lines as the reviewer saw them, if the hunk, which ends at the commented line,
   * covers them.
   */
  @Nullable String codeIn(Anchor anchor) {
    Lines commented = of(anchor);
    if (commented == null || commented.end != end || anchor.diffHunk().isEmpty()) {
      return null;
    }
    Lines original = between(anchor.originalStartLine(), anchor.originalEndLine());
    int count = original != null && equals(commented) ? original.count() : count();
    String otherSide = anchor.oldSide() ? "+" : "-";
    List<String> code =
        anchor
            .diffHunk()
            .lines()
            .filter(
                line ->
                    !line.startsWith("@@") && !line.startsWith("\\") && !line.startsWith(otherSide))
            .map(line -> line.isEmpty() ? line : line.substring(1))
            .toList();
    return code.size() < count
        ? null
        : String.join("\n", code.subList(code.size() - count, code.size()));
  }

  private int count() {
    return end - start + 1;
  }

  private static @Nullable Lines of(Anchor anchor) {
    Lines head = between(anchor.startLine(), anchor.endLine());
    return head != null ? head : between(anchor.originalStartLine(), anchor.originalEndLine());
  }

  private static @Nullable Lines between(@Nullable Integer start, @Nullable Integer end) {
    if (start == null && end == null) {
      return null;
    }
    int one = Objects.requireNonNullElse(start, end);
    int other = Objects.requireNonNullElse(end, one);
    return Math.max(one, other) < 1
        ? null
        : new Lines(Math.max(1, Math.min(one, other)), Math.max(one, other));
  }
}
