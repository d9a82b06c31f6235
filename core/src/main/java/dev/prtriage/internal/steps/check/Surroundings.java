package dev.prtriage.internal.steps.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The code that stood around a passage, as a witness to which of several places is the right one.
 */
final class Surroundings {
  /** How far from a place a neighbour may have drifted and still speak for it. */
  private static final int DRIFT_LINES = 24;

  private final NormalizedCode file;
  private final String before;
  private final String after;
  private final List<String> above;
  private final List<String> below;

  Surroundings(Passage passage, NormalizedCode file) {
    this.file = file;
    above = new ArrayList<>(passage.before().stream().map(NormalizedCode::squeeze).toList());
    below = passage.after().stream().map(NormalizedCode::squeeze).toList();
    before = String.join("", above);
    after = String.join("", below);
    Collections.reverse(above);
  }

  boolean areUnknown() {
    return before.isEmpty() && after.isEmpty();
  }

  /** Returns how many characters of them directly precede an offset. */
  int touchingBefore(int offset) {
    return file.sharedBefore(offset, before);
  }

  /** Returns how many characters of them directly follow an offset. */
  int touchingAfter(int offset) {
    return file.sharedAfter(offset, after);
  }

  /** Returns about how many characters of them stand around the text between two offsets. */
  int support(int start, int end) {
    return Math.max(touchingBefore(start), nearby(above, file.lineAt(start), -1))
        + Math.max(touchingAfter(end), nearby(below, file.lineAt(Math.max(start, end - 1)), 1));
  }

  /** Walks outwards and adds up the neighbours that come in order. One behind a gap counts less. */
  private int nearby(List<String> neighbours, int from, int step) {
    double support = 0;
    double weight = 1;
    int line = from;
    for (String neighbour : neighbours) {
      int distance = neighbour.isEmpty() ? 0 : distanceTo(neighbour, line, step);
      if (distance < 0 || distance > 2) {
        weight *= 0.7;
      }
      if (distance > 0 && (distance <= 2 || neighbour.length() > 3)) {
        support += weight * neighbour.length();
        line += step * distance;
      }
    }
    return (int) (0.9 * support);
  }

  private int distanceTo(String neighbour, int from, int step) {
    for (int distance = 1; distance <= DRIFT_LINES; distance++) {
      int line = from + step * distance;
      if (line >= 0 && line < file.lineCount() && file.lineEquals(line, neighbour)) {
        return distance;
      }
    }
    return -1;
  }
}
