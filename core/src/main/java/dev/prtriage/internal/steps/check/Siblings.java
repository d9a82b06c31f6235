package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds flagged code that also stands, unflagged, in another file that was read. */
final class Siblings {
  /** Shorter code repeats by chance. */
  private static final int MIN_CODE_LENGTH = 24;

  private static final int MAX_PLACES = 20;
  private static final int LISTED_PLACES = 5;
  private static final Pattern BOILERPLATE =
      Pattern.compile("import|from.{1,200}import|package|using|#include|//|/?\\*");

  private final Map<String, List<Place>> byLongestLine = new HashMap<>();
  private final Map<String, List<LineRange>> flagged = new HashMap<>();

  private record Place(String path, List<String> file, int index) {}

  Siblings(List<CodeTrace> traces, List<Finding> findings, SnapshotCode code) {
    for (CodeTrace trace : traces) {
      List<String> lines = flaggedCode(trace);
      if (!lines.isEmpty()) {
        byLongestLine.put(longest(lines), new ArrayList<>());
      }
      trace.linesAtHead().ifPresent(range -> flag(trace.path(), range));
    }
    for (Finding finding : findings) {
      if (!finding.isOpen() && !finding.outdated()) {
        LineRange.of(finding.startLine(), finding.endLine())
            .ifPresent(range -> flag(Objects.toString(finding.path(), ""), range));
      }
    }
    List<String> paths = code.pathsAtHead().sorted().toList();
    if (paths.size() > 1 && !byLongestLine.isEmpty()) {
      paths.forEach(
          path ->
              code.open(code.atHead(path)).ifPresent(file -> index(path, file.normalizedLines())));
    }
  }

  Optional<String> examine(CodeTrace trace) {
    List<String> code = flaggedCode(trace);
    if (code.isEmpty()) {
      return Optional.empty();
    }
    int offset = code.indexOf(longest(code));
    List<String> places =
        byLongestLine.getOrDefault(code.get(offset), List.of()).stream()
            .filter(
                place ->
                    !place.path().equals(trace.path())
                        && standsAt(code, place.file(), place.index() - offset))
            .map(place -> place.path() + ":" + (place.index() - offset + 1))
            .toList();
    String listed =
        places.stream().limit(LISTED_PLACES).collect(Collectors.joining(", "))
            + (places.size() > LISTED_PLACES ? " and more." : ".");
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of("The same code stands, unflagged, at " + listed);
  }

  private void flag(String path, LineRange lines) {
    flagged.computeIfAbsent(path, unused -> new ArrayList<>()).add(lines);
  }

  private void index(String path, List<String> file) {
    BitSet taken = new BitSet();
    flagged.getOrDefault(path, List.of()).stream()
        .filter(range -> range.start() <= file.size())
        .forEach(range -> taken.set(range.start() - 1, Math.min(range.end(), file.size())));
    for (int index = 0; index < file.size(); index++) {
      List<Place> places = taken.get(index) ? null : byLongestLine.get(file.get(index));
      if (places != null && places.size() < MAX_PLACES) {
        places.add(new Place(path, file, index));
      }
    }
  }

  /**
   * Returns the reviewed lines, normalized; none if they are too plain to mean anything elsewhere.
   */
  private static List<String> flaggedCode(CodeTrace trace) {
    Passage reviewed = trace.reviewed();
    List<String> lines =
        reviewed == null ? List.of() : NormalizedCode.normalizeEach(reviewed.lines());
    int distinctive =
        lines.stream()
            .filter(line -> !BOILERPLATE.matcher(line).lookingAt())
            .mapToInt(String::length)
            .sum();
    return distinctive >= MIN_CODE_LENGTH ? lines : List.of();
  }

  private static String longest(List<String> lines) {
    return Collections.max(lines, Comparator.comparingInt(String::length));
  }

  private static boolean standsAt(List<String> code, List<String> file, int start) {
    return start >= 0
        && start + code.size() <= file.size()
        && file.subList(start, start + code.size()).equals(code);
  }
}
