package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.steps.check.Location.Match;
import dev.prtriage.internal.text.SavedText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds reviewed code in a newer file. Make one for each file and reuse it: a look-up takes a
 * binary search, not a scan. Not thread-safe.
 */
public final class CodeLocator {
  private static final int MAX_COPIES = 20;
  private static final int UNDISTURBED_LINES = 3;

  private final List<String> lines;
  private @Nullable NormalizedCode normalized;

  public CodeLocator(String fileText) {
    lines = SavedText.lines(fileText);
  }

  /** Returns the file's lines, without their endings. */
  public List<String> lines() {
    return lines;
  }

  public Location locate(Passage passage) {
    return find(passage)
        .orElseGet(() -> guess(passage, lacksALine(passage) ? Match.GONE : Match.AMBIGUOUS));
  }

  /** As {@link #locate(Passage)}, without the work of guessing where missing code would stand. */
  Optional<Location> find(Passage passage) {
    if (standsAt(passage.all(), passage.startLine() - passage.before().size())) {
      return Optional.of(Location.at(passage.range()));
    }
    return NormalizedCode.normalize(passage.lines()).isEmpty()
        ? Optional.of(locateBlank(passage))
        : search(passage).best();
  }

  /**
   * Also uses the file that the passage is from, to tell moved code from a copy that was always
   * there.
   */
  Location locate(Passage passage, CodeLocator origin) {
    Location location = locate(passage);
    boolean needsNoOrigin =
        location.match() == Match.GONE
            || NormalizedCode.normalize(passage.lines()).length()
                < PassageSearch.DISTINCTIVE_LENGTH / 2;
    if (needsNoOrigin) {
      return location;
    }
    List<Location> copies = search(passage).copies();
    boolean onlyOldCopiesRemain =
        !copies.isEmpty()
            && location.match() != Match.INTERLEAVED
            && copies.size() <= MAX_COPIES
            && copies.stream().noneMatch(copy -> touchesSurroundings(passage, copy))
            && copies.size() < origin.search(passage).copies().size()
            && lostALine(passage, origin)
            && copies.stream().allMatch(copy -> stoodElsewhere(copy, passage, origin));
    return onlyOldCopiesRemain ? guess(passage, Match.GONE) : location;
  }

  /** Whether a line occurs less often than before, which rules out a mere split. */
  private boolean lostALine(Passage passage, CodeLocator origin) {
    return IntStream.range(0, passage.lines().size())
        .mapToObj(passage::line)
        .filter(
            line ->
                NormalizedCode.normalize(line.lines()).length()
                    >= PassageSearch.DISTINCTIVE_LENGTH / 2)
        .anyMatch(line -> search(line).copies().size() < origin.search(line).copies().size());
  }

  /** Whether the copy, with the lines around it, was already elsewhere in the old file. */
  private boolean stoodElsewhere(Location copy, Passage passage, CodeLocator origin) {
    Passage now = Passage.in(lines, copy.startLine(), copy.endLine());
    Location then = origin.locate(now);
    int from = Math.max(0, copy.startLine() - 1 - UNDISTURBED_LINES);
    int to = Math.min(lines.size(), copy.endLine() + UNDISTURBED_LINES);
    return then.isFound()
        && !then.lines().overlaps(passage.range())
        && origin.standsAt(
            lines.subList(from, to), then.startLine() - (copy.startLine() - 1 - from));
  }

  private boolean touchesSurroundings(Passage passage, Location location) {
    return followsBefore(passage, location) || precedesAfter(passage, location);
  }

  /** Whether exactly these lines stand from a line on. */
  boolean standsAt(List<String> expected, int startLine) {
    return startLine >= 1
        && startLine - 1 <= lines.size() - expected.size()
        && lines.subList(startLine - 1, startLine - 1 + expected.size()).equals(expected);
  }

  /** Returns how many of the passage's lines are nowhere in the file. */
  int missingLines(Passage passage) {
    return (int) missing(passage).count();
  }

  private boolean lacksALine(Passage passage) {
    return missing(passage).findAny().isPresent();
  }

  private Stream<Passage> missing(Passage passage) {
    return IntStream.range(0, passage.lines().size())
        .filter(index -> !NormalizedCode.normalize(passage.lines().get(index)).isEmpty())
        .mapToObj(passage::line)
        .filter(line -> !search(line).findsACopy());
  }

  /** Whether the code that preceded the passage directly precedes the location. */
  boolean followsBefore(Passage passage, Location location) {
    int known = NormalizedCode.normalize(passage.before()).length();
    int start = file().startOf(location.startLine() - 1);
    return known == 0
        ? passage.startLine() == passage.before().size() + 1 && start == 0
        : new Surroundings(passage, file()).touchingBefore(start)
            >= Math.min(known, PassageSearch.DISTINCTIVE_LENGTH);
  }

  /** Whether the code that followed the passage is known, and directly follows the location. */
  boolean precedesAfter(Passage passage, Location location) {
    int known = NormalizedCode.normalize(passage.after()).length();
    int end = file().startOf(location.endLine());
    return known > 0
        && new Surroundings(passage, file()).touchingAfter(end)
            >= Math.min(known, PassageSearch.DISTINCTIVE_LENGTH);
  }

  /** Blank lines can be located only by the code above them. */
  private Location locateBlank(Passage passage) {
    Location guess = guess(passage, Match.AMBIGUOUS);
    int end = guess.startLine() + passage.lines().size() - 1;
    Location there = new Location(Match.IDENTICAL, guess.startLine(), end);
    return standsAt(passage.lines(), there.startLine()) && followsBefore(passage, there)
        ? there
        : guess;
  }

  /** Estimates the place from the nearest unique line, or else from the old line number. */
  private Location guess(Passage passage, Match match) {
    List<String> all = passage.all();
    int first = passage.before().size();
    int start =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> Math.abs(index - first)))
            .flatMap(index -> onlyLine(all.get(index)).map(line -> line + first - index).stream())
            .findFirst()
            .orElse(passage.startLine());
    int last = Math.max(1, lines.size());
    int from = Math.max(1, Math.min(start, last));
    return new Location(
        match, from, Math.max(from, Math.min(last, from + passage.lines().size() - 1)));
  }

  private Optional<Integer> onlyLine(String line) {
    String needle = NormalizedCode.normalize(line);
    int[] offsets =
        needle.length() < PassageSearch.DISTINCTIVE_LENGTH
            ? new int[0]
            : file().linesStartingWith(needle);
    return offsets.length == 1 ? Optional.of(file().lineAt(offsets[0]) + 1) : Optional.empty();
  }

  private PassageSearch search(Passage passage) {
    return new PassageSearch(passage, lines, file());
  }

  private NormalizedCode file() {
    if (normalized == null) {
      normalized = new NormalizedCode(lines);
    }
    return normalized;
  }
}
