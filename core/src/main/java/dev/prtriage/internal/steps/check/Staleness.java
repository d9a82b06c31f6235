package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.model.Evidence;
import java.util.Objects;
import java.util.Optional;

/**
 * Tells what became of the commented code: {@code code_moved}, {@code code_gone} or {@code
 * file_removed}.
 */
final class Staleness {
  private Staleness() {}

  static Optional<Evidence> examine(CodeTrace trace) {
    if (trace.fileRemoved()) {
      return Optional.of(
          new Evidence(Evidence.Kind.FILE_REMOVED, trace.path() + " no longer exists at head."));
    }
    Location location = trace.location();
    if (location != null && location.match() == Location.Match.GONE) {
      return Suggestions.applied(trace).isPresent()
          ? Optional.empty()
          : Optional.of(new Evidence(Evidence.Kind.CODE_GONE, gone(trace)));
    }
    return moved(trace).map(detail -> new Evidence(Evidence.Kind.CODE_MOVED, detail));
  }

  private static String gone(CodeTrace trace) {
    Passage reviewed = Objects.requireNonNull(trace.reviewed());
    int missing = Objects.requireNonNull(trace.head()).missingLines(reviewed);
    long all =
        reviewed.lines().stream().filter(line -> !NormalizedCode.normalize(line).isEmpty()).count();
    String what =
        (missing > 0 && missing < all)
            ? "Part of the commented code (" + missing + " of " + all + " lines)"
            : "The commented code";
    return what + " is no longer at head, which does not prove it fixed.";
  }

  private static Optional<String> moved(CodeTrace trace) {
    Optional<LineRange> now = trace.linesAtHead();
    if (!trace.path().equals(trace.target().path())) {
      return Optional.of(
          trace.target().path()
              + " is now "
              + trace.path()
              + now.map(lines -> ", and the code is at " + lines).orElse("")
              + ".");
    }
    Location location = trace.location();
    Optional<LineRange> then =
        Optional.ofNullable(trace.reviewed()).map(Passage::range).or(trace.target()::reviewedLines);
    if (location == null || now.isEmpty() || then.isEmpty()) {
      return Optional.empty();
    }
    String move = "from " + then.get() + " to " + now.get();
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
