package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.parser.Point;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Gives each finding of a pull request an id that more comments, or more items before it, do not
 * change.
 */
final class FindingIds {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Call it oldest comment first, so that in a clash the older finding keeps the short id. */
  String next(CommentReading reading, Point point, boolean first) {
    boolean wholeComment =
        reading.comment.anchor() != null
            ? first
            : reading.parsed.points().size() == 1 && point.path() == null;
    String key =
        wholeComment
            ? reading.label
            : String.join(
                "\0",
                reading.label,
                point.path(),
                String.valueOf(point.startLine()),
                point.title().isBlank() ? point.body() : point.title());
    String id = Hashes.hex(8, key);
    while (!taken.add(id)) {
      id = Hashes.hex(12, key, String.valueOf(repeats.merge(key, 1, Integer::sum)));
    }
    return id;
  }
}
