package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import java.util.List;
import java.util.Set;

/**
 * One change between a reviewed file and head.
 *
 * @param lost its removed lines, less those that only moved or were wrapped anew
 * @param gained its added lines, less the same
 * @param words the stems and identifiers that it adds or takes away
 */
record Edit(
    Patch.Change change, Kind kind, List<String> lost, List<String> gained, Set<String> words) {
  /** The most that an edit changes. */
  enum Kind {
    LAYOUT,
    ORDER,
    COMMENTS,
    CODE
  }

  boolean changesTokens() {
    return kind == Kind.CODE || kind == Kind.COMMENTS;
  }

  /** Whether it removes or replaces one of these lines of the reviewed file. */
  boolean replaces(LineRange lines) {
    return !change.removed().isEmpty() && gapTo(lines) == 0;
  }

  /** Returns 0 within these lines of the reviewed file, 1 next to them, and so on. */
  int gapTo(LineRange lines) {
    int last = change.oldStart() + change.removed().size() - 1;
    return Math.max(0, Math.max(change.oldStart() - lines.end(), lines.start() - last));
  }
}
