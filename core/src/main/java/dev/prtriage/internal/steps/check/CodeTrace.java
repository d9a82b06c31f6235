package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A finding's code then and now. What could not be read is null.
 *
 * @param path the file's path at head
 * @param location where the reviewed code stands in {@code head}
 */
record CodeTrace(
    FindingTarget target,
    @Nullable Passage reviewed,
    String path,
    @Nullable CodeLocator head,
    @Nullable Location location,
    boolean fileRemoved) {
  private static final int EXCERPT_LINES = 30;
  private static final int MAX_EXCERPT_LINES = 60;
  private static final int MAX_EXCERPT_LINE_LENGTH = 240;

  Finding finding() {
    return target.finding();
  }

  Document text() {
    return target.text();
  }

  /** Returns the lines at head, if the code is known to stand there. */
  Optional<LineRange> linesAtHead() {
    return Optional.ofNullable(location).filter(Location::isFound).map(Location::lines);
  }

  /** Returns the finding at its place at head, with its code. */
  Finding.Builder locatedFinding() {
    Finding.Builder located = finding().toBuilder();
    if (reviewed != null) {
      located.reviewedCode(reviewed.text());
    }
    if (head != null) {
      located.path(path).code(excerpt(head.lines()));
      linesAtHead().ifPresent(range -> located.startLine(range.start()).endLine(range.end()));
    }
    return located;
  }

  private @Nullable Excerpt excerpt(List<String> file) {
    LineRange focus =
        location != null ? location.lines() : target.lines().orElse(new LineRange(1, 1));
    if (focus.start() > file.size() || target.isOnRemovedLines()) {
      return null;
    }
    int size = Math.max(EXCERPT_LINES, Math.min(focus.size(), MAX_EXCERPT_LINES - 6) + 6);
    int from =
        Math.max(
            0,
            Math.min(
                focus.start() - 1 - Math.max(3, (size - focus.size()) / 2), file.size() - size));
    String text =
        file.subList(from, Math.min(file.size(), from + size)).stream()
            .map(line -> PlainText.shorten(line, MAX_EXCERPT_LINE_LENGTH))
            .collect(Collectors.joining("\n"));
    return new Excerpt(path, from + 1, text);
  }
}
