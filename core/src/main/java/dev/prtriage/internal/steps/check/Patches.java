package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.text.SavedText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads unified diffs. */
final class Patches {
  private static final Pattern HEADER =
      Pattern.compile("@@ -\\d+(?:,\\d+)? \\+(\\d{1,7})(,0)?[, ]");

  private Patches() {}

  /** Returns the added and unchanged lines of the last hunk; none if it ends on a removed line. */
  static List<String> newSideOfLastHunk(String patch) {
    List<String> lines = new ArrayList<>();
    boolean endsOnRemoved = false;
    for (String line : Passage.split(patch)) {
      if (line.startsWith("@@")) {
        lines.clear();
      } else if (!line.startsWith("\\")) {
        endsOnRemoved = line.startsWith("-");
        if (!endsOnRemoved) {
          lines.add(line.isEmpty() ? "" : SavedText.withoutBom(line.substring(1)));
        }
      }
    }
    return endsOnRemoved ? List.of() : lines;
  }

  static Stream<String> addedLines(String patch) {
    return Passage.split(patch).stream()
        .filter(line -> line.startsWith("+"))
        .map(line -> line.substring(1));
  }

  /** Returns the new side's added lines, and the lines on both sides of a deletion. */
  static BitSet touchedLines(String patch) {
    BitSet touched = new BitSet();
    List<String> lines = Passage.split(patch);
    int next = 1;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("@@")) {
        Matcher header = HEADER.matcher(line);
        if (!header.lookingAt()) {
          return new BitSet();
        }
        next = Math.max(1, Integer.parseInt(header.group(1)) + (header.group(2) == null ? 0 : 1));
      } else if (line.startsWith("+")) {
        touched.set(next++);
      } else if (line.startsWith("-")) {
        String following = i + 1 < lines.size() ? lines.get(i + 1) : " ";
        if (following.isEmpty() || following.startsWith(" ") || following.startsWith("@@")) {
          touched.set(next - 1, next + 1);
        }
      } else if (!line.startsWith("\\")) {
        next++;
      }
    }
    return touched;
  }
}
