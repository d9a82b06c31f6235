package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Excerpts;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finding's code then and now. What could not be read is null.
 *
 * @param path the file's path at head
 * @param location where the reviewed code stands in {@code head}
 * @param duplicates the traces of the unresolved findings that it stands for
 */
record CodeTrace(
    FindingTarget target,
    @Nullable Passage reviewed,
    String path,
    @Nullable CodeLocator head,
    @Nullable Location location,
    List<CodeTrace> duplicates) {

  Finding finding() {
    return target.finding();
  }

  Document text() {
    return target.documents().of(finding());
  }

  /** Returns this trace, and then those of its duplicates. */
  Stream<CodeTrace> reports() {
    return Stream.concat(Stream.of(this), duplicates.stream());
  }

  /** Returns the commented lines in the revision that the reviewer saw. */
  Optional<LineRange> linesAsReviewed() {
    return reviewed == null ? target.reviewedLines() : Optional.of(reviewed.range());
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
      LineRange focus =
          location != null ? location.lines() : target.lines().orElse(new LineRange(1, 1));
      located
          .path(path)
          .code(target.isOnRemovedLines() ? null : Excerpts.around(focus, path, head.lines()));
      linesAtHead().ifPresent(range -> located.startLine(range.start()).endLine(range.end()));
    }
    return located;
  }

  /** Says that the commented code is gone, if it is. */
  Optional<String> describeLoss() {
    if (location == null
        || location.match() != Location.Match.GONE
        || reviewed == null
        || head == null) {
      return Optional.empty();
    }
    long missing = head.missing(reviewed).count();
    long all = reviewed.eachLine().filter(line -> !line.isBlank()).count();
    String what =
        (missing > 0 && missing < all)
            ? "Part of the commented code (" + missing + " of " + all + " lines)"
            : "The commented code";
    return Optional.of(what + " is no longer at head, which does not prove it fixed.");
  }

  /** Says where the commented code went, if it is still there but not as it was. */
  Optional<String> describeMove() {
    LineRange now = linesAtHead().orElse(null);
    if (location != null && location.match() == Location.Match.GONE) {
      return Optional.empty();
    }
    if (!path.equals(target.path())) {
      return Optional.of(
          target.path()
              + " is now "
              + path
              + (now == null ? "." : ", and the code is at " + now + "."));
    }
    LineRange then = linesAsReviewed().orElse(null);
    if (location == null || now == null || then == null) {
      return Optional.empty();
    }
    String move = "from " + then + " to " + now;
    return switch (location.match()) {
      case REFORMATTED ->
          Optional.of(
              "The code was reformatted"
                  + (now.equals(then) ? " in place." : ", and moved " + move + "."));
      case INTERLEAVED -> Optional.of("The code moved " + move + ", and has new lines within it.");
      default -> now.equals(then) ? Optional.empty() : Optional.of("The code moved " + move + ".");
    };
  }
}
