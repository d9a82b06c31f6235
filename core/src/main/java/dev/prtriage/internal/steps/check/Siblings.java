package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.model.Evidence;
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
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds flagged code that also stands, unflagged, in another file that was read. */
final class Siblings {
  /** Shorter code repeats by chance. */
  private static final int MIN_CODE_LENGTH = 24;

  private static final int MAX_PLACES = 20;
  private static final int LISTED_PLACES = 5;
  private static final Pattern BOILERPLATE =
      Pattern.compile("import|from.{1,200}import|package|using|#include|//|/?\\*");

  private final Map<String, List<Place>> byLongestLine = new HashMap<>();

  private record Place(String path, List<String> file, int index) {}

  Siblings(List<CodeTrace> traces, List<Finding> findings, SnapshotCode code) {
    List<String> paths = code.pathsAtHead();
    if (paths.size() < 2) {
      return;
    }
    traces.stream()
        .map(Siblings::flaggedCode)
        .filter(lines -> !lines.isEmpty())
        .forEach(lines -> byLongestLine.put(longest(lines), new ArrayList<>()));
    Map<String, List<LineRange>> flagged = flaggedLines(traces, findings);
    for (String path : paths) {
      code.open(code.atHead(path))
          .ifPresent(file -> index(path, file.lines(), flagged.getOrDefault(path, List.of())));
    }
  }

  Optional<Evidence> examine(CodeTrace trace) {
    List<String> code = byLongestLine.isEmpty() ? List.of() : flaggedCode(trace);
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
        : Optional.of(
            new Evidence(Evidence.Kind.SIBLINGS, "The same code stands, unflagged, at " + listed));
  }

  private static Map<String, List<LineRange>> flaggedLines(
      List<CodeTrace> traces, List<Finding> findings) {
    Map<String, List<LineRange>> flagged = new HashMap<>();
    BiConsumer<String, Optional<LineRange>> add =
        (path, range) ->
            range.ifPresent(flagged.computeIfAbsent(path, unused -> new ArrayList<>())::add);
    traces.forEach(trace -> add.accept(trace.path(), trace.linesAtHead()));
    findings.stream()
        .filter(finding -> !finding.isOpen() && !finding.outdated())
        .forEach(
            finding ->
                add.accept(
                    Objects.requireNonNullElse(finding.path(), ""),
                    LineRange.of(finding.startLine(), finding.endLine())));
    return flagged;
  }

  private void index(String path, List<String> file, List<LineRange> flaggedRanges) {
    BitSet flagged = new BitSet();
    flaggedRanges.stream()
        .filter(range -> range.start() <= file.size())
        .forEach(range -> flagged.set(range.start() - 1, Math.min(range.end(), file.size())));
    for (int index = flagged.nextClearBit(0);
        index < file.size();
        index = flagged.nextClearBit(index + 1)) {
      List<Place> places = byLongestLine.get(NormalizedCode.normalize(file.get(index)));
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
        reviewed == null
            ? List.of()
            : reviewed.lines().stream().map(NormalizedCode::normalize).toList();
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
        && IntStream.range(0, code.size())
            .allMatch(i -> NormalizedCode.normalize(file.get(start + i)).equals(code.get(i)));
  }
}
