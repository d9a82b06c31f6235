package dev.prtriage.gitlab;

import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.snapshot.Anchor;
import org.jspecify.annotations.Nullable;

/**
 * Where a thread stands. Each push rewrites the commit and the line, until one changes that line;
 * the range keeps the numbers that it was made with.
 *
 * @param commit the last head that the line was followed to
 * @param line the last commented line; null on a whole file or an image
 * @param range the commented lines when the thread was opened, if GitLab says
 */
record Position(
    String commit,
    String path,
    boolean oldSide,
    @Nullable Integer line,
    @Nullable LineRange range) {
  /**
   * An anchor, and the commit that its original lines count in.
   *
   * @param commit null if unknown
   */
  record Place(Anchor anchor, @Nullable String commit) {}

  static @Nullable Position of(ApiJson position) {
    String path = position.get("new_path").text(position.get("old_path").text(""));
    if (path.isEmpty()) {
      return null;
    }
    boolean oldSide = !position.get("new_line").isPresent() && position.get("old_line").isPresent();
    Integer line = position.get(oldSide ? "old_line" : "new_line").intOrNull();
    int first = edge(position.get("line_range").get("start"), oldSide);
    int last = edge(position.get("line_range").get("end"), oldSide);
    return new Position(
        position.get("head_sha").text(""),
        path,
        oldSide,
        line == null || line < 1 ? null : line,
        LineRange.of(first, last).orElse(null));
  }

  /**
   * Returns 0 if unknown. An edge on the diff's other side has its number only in the line code.
   */
  private static int edge(ApiJson edge, boolean oldSide) {
    Integer line = edge.get(oldSide ? "old_line" : "new_line").intOrNull();
    if (line != null) {
      return line;
    }
    String[] hashOldNew = edge.get("line_code").text("").split("_", -1);
    String number = hashOldNew.length == 3 ? hashOldNew[oldSide ? 1 : 2] : "";
    return number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0;
  }

  /**
   * Places the thread, given the present head and the one that it was opened on. A thread that was
   * followed to the head keeps the commit that its author saw, or the head would pass for reviewed.
   */
  Place place(String head, @Nullable String openedOn) {
    boolean outdated = !commit.equals(head);
    boolean followed = !outdated && openedOn != null && !openedOn.equals(commit);
    LineRange lines = lines();
    LineRange original = followed && !oldSide ? linesBeforeMoving() : lines;
    Anchor.Builder anchor = Anchor.builder().path(path).oldSide(oldSide).outdated(outdated);
    if (lines != null && !outdated && !oldSide) {
      anchor.startLine(lines.start()).endLine(lines.end());
    }
    if (original != null) {
      anchor.originalStartLine(original.start()).originalEndLine(original.end());
    }
    String reviewed = followed ? openedOn : commit;
    return new Place(anchor.build(), commit.isEmpty() ? null : reviewed);
  }

  private @Nullable LineRange lines() {
    if (line == null) {
      return null;
    }
    return new LineRange(Math.max(1, line - (range == null ? 0 : range.size() - 1)), line);
  }

  /**
   * Some servers move the range too, so only one that stayed behind is known to be the original.
   */
  private @Nullable LineRange linesBeforeMoving() {
    return range != null && line != null && range.end() != line ? range : null;
  }
}
