package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.snapshot.Anchor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an inline comment stands, as both APIs give it.
 *
 * @param start null for one line, and for a range that starts on the other side of the diff
 * @param line the range's last line
 */
record Position(
    String path,
    boolean wholeFile,
    boolean oldSide,
    boolean outdated,
    @Nullable Integer start,
    @Nullable Integer line,
    @Nullable Integer originalStart,
    @Nullable Integer originalLine) {

  /** Lines kept above the commented ones. On a new file, GitHub's hunk is the whole file so far. */
  private static final int CONTEXT_LINES = 10;

  static Position fromGraphQl(ApiJson thread) {
    String side = thread.get("diffSide").text("RIGHT");
    boolean oneSide = thread.get("startDiffSide").text(side).equals(side);
    return new Position(
        thread.get("path").text(""),
        thread.get("subjectType").text("").equals("FILE"),
        side.equals("LEFT"),
        thread.get("isOutdated").flag(false),
        oneSide ? thread.get("startLine").intOrNull() : null,
        thread.get("line").intOrNull(),
        oneSide ? thread.get("originalStartLine").intOrNull() : null,
        thread.get("originalLine").intOrNull());
  }

  static Position fromRest(ApiJson comment) {
    String side = comment.get("side").text("RIGHT");
    boolean oneSide = comment.get("start_side").text(side).equals(side);
    boolean wholeFile = comment.get("subject_type").text("").equals("file");
    return new Position(
        comment.get("path").text(""),
        wholeFile,
        side.equals("LEFT"),
        !wholeFile && comment.has("line") && !comment.get("line").isPresent(),
        oneSide ? comment.get("start_line").intOrNull() : null,
        comment.get("line").intOrNull(),
        oneSide ? comment.get("original_start_line").intOrNull() : null,
        comment.get("original_line").intOrNull());
  }

  /** Returns null where a saved answer names no file. */
  @Nullable Anchor anchor(String hunk) {
    if (path.isEmpty()) {
      return null;
    }
    Anchor.Builder anchor = Anchor.builder().path(path).outdated(outdated);
    if (wholeFile) {
      return anchor.build();
    }
    int length = 1;
    if (line != null && !outdated && !oldSide) {
      anchor.startLine(first(start, line)).endLine(line);
      length = line - first(start, line) + 1;
    }
    if (originalLine != null) {
      anchor.originalStartLine(first(originalStart, originalLine)).originalEndLine(originalLine);
      length = originalLine - first(originalStart, originalLine) + 1;
    }
    return anchor.oldSide(oldSide).diffHunk(lastLines(hunk, (long) length + CONTEXT_LINES)).build();
  }

  private static int first(@Nullable Integer start, int last) {
    return start == null || start < 1 || start > last ? last : start;
  }

  /** Counts only the lines of the comment's own side, and stops at the hunk's header. */
  private String lastLines(String hunk, long wanted) {
    List<Patch.Line> lines = Patch.parse(hunk).lastHunk();
    int from = lines.size();
    for (long kept = 0; from > 0 && kept < wanted; from--) {
      kept += lines.get(from - 1).isOn(oldSide) ? 1 : 0;
    }
    return lines.isEmpty() ? "" : hunk.substring(lines.get(from).offset());
  }
}
