package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Excerpts;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Optional;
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
    return target.isOnRemovedLines() ? null : Excerpts.around(focus, path, file);
  }
}
