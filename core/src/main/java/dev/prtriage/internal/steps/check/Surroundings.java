package dev.prtriage.internal.steps.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The code that stood around a passage. It tells which of several matches is the right one. */
final class Surroundings {
  /** How many lines from a match a neighbouring line may be and still count. */
  private static final int DRIFT_LINES = 24;

  private final NormalizedCode file;
  private final String before;
  private final String after;
  private final List<String> above;
  private final List<String> below;

  Surroundings(Passage passage, NormalizedCode file) {
    this.file = file;
    above = new ArrayList<>(passage.before().stream().map(NormalizedCode::normalize).toList());
    below = passage.after().stream().map(NormalizedCode::normalize).toList();
    before = String.join("", above);
    after = String.join("", below);
    Collections.reverse(above);
  }

  boolean areUnknown() {
    return before.isEmpty() && after.isEmpty();
  }

  /** Returns how many characters of the surroundings directly precede an offset. */
  int touchingBefore(int offset) {
    return file.sharedBefore(offset, before);
  }

  /** Returns how many characters of the surroundings directly follow an offset. */
  int touchingAfter(int offset) {
    return file.sharedAfter(offset, after);
  }

  /**
   * Returns about how many characters of the surroundings stand around the text between two
   * offsets.
   */
  int score(int start, int end) {
    return Math.max(touchingBefore(start), nearby(above, file.lineAt(start), -1))
        + Math.max(touchingAfter(end), nearby(below, file.lineAt(Math.max(start, end - 1)), 1));
  }

  /** Walks outwards and adds up the neighbours that come in order. One behind a gap counts less. */
  private int nearby(List<String> neighbours, int from, int step) {
    double score = 0;
    double weight = 1;
    int line = from;
    for (String neighbour : neighbours) {
      int distance = neighbour.isEmpty() ? 0 : distanceTo(neighbour, line, step);
      if (distance < 0 || distance > 2) {
        weight *= 0.7;
      }
      if (distance > 0 && (distance <= 2 || neighbour.length() > 3)) {
        score += weight * neighbour.length();
        line += step * distance;
      }
    }
    return (int) (0.9 * score);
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
