package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.steps.check.Passage;
import dev.prtriage.snapshot.ChangedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's patch, read as numbered lines. It takes a patch with or without context. */
record Hunks(List<Change> changes) {
  private static final Pattern HEADER =
      Pattern.compile("@@ -(\\d{1,9})(,0)?(?:,\\d+)? \\+(\\d{1,9})(,0)?");

  /**
   * Lines that replace others. A start is that of the first line, or of the line after an empty
   * side.
   */
  record Change(int oldStart, List<String> removed, int newStart, List<String> added) {}

  static Hunks of(ChangedFile file) {
    List<Change> changes = new ArrayList<>();
    Change open = null;
    int oldLine = 1;
    int newLine = 1;
    for (String line : Passage.split(Objects.requireNonNullElse(file.patch(), ""))) {
      Matcher header = HEADER.matcher(line);
      if (header.lookingAt()) {
        oldLine = Integer.parseInt(header.group(1)) + (header.group(2) == null ? 0 : 1);
        newLine = Integer.parseInt(header.group(3)) + (header.group(4) == null ? 0 : 1);
        open = null;
      } else if (line.startsWith("+") || line.startsWith("-")) {
        if (open == null) {
          open = new Change(oldLine, new ArrayList<>(), newLine, new ArrayList<>());
          changes.add(open);
        }
        boolean added = line.startsWith("+");
        (added ? open.added() : open.removed()).add(line.substring(1));
        newLine += added ? 1 : 0;
        oldLine += added ? 0 : 1;
      } else if (!line.startsWith("\\")) {
        oldLine++;
        newLine++;
        open = null;
      }
    }
    return new Hunks(changes);
  }

  List<String> added() {
    return changes.stream().flatMap(change -> change.added().stream()).toList();
  }

  List<String> removed() {
    return changes.stream().flatMap(change -> change.removed().stream()).toList();
  }

  /** Counts a replaced line once. */
  int size() {
    return changes.stream()
        .mapToInt(change -> Math.max(change.added().size(), change.removed().size()))
        .sum();
  }

  /**
   * Returns how far the old lines from {@code start} to {@code end} moved, or empty if they were
   * edited.
   */
  Optional<Integer> shiftOf(int start, int end) {
    int shift = 0;
    for (Change change : changes) {
      if (change.oldStart() + change.removed().size() <= start) {
        shift += change.added().size() - change.removed().size();
      } else if (change.oldStart() <= end) {
        return Optional.empty();
      }
    }
    return Optional.of(shift);
  }
}
