package dev.prtriage.internal.check;

import dev.prtriage.internal.check.Location.Match;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds reviewed code in a newer file. Make one for each file and reuse it: a look-up takes a
 * binary search, not a scan. Not thread-safe.
 */
public final class CodeLocator {
  /** From this many characters, code that stands in a file once is taken to be the same code. */
  static final int DISTINCTIVE = 16;

  private static final int MOST_CANDIDATES = 64;
  private static final int MOST_JOINED_LINES = 6;
  private static final int MOST_INSERTED_LINES = 40;

  private final List<String> lines;
  private @Nullable SqueezedText squeezed;

  /** A stretch of the squeezed text that holds the passage. */
  private record Span(int start, int end, boolean interleaved) {}

  public CodeLocator(String fileText) {
    lines = Passage.split(fileText);
  }

  /** Returns the file's lines, without their endings. */
  public List<String> lines() {
    return lines;
  }

  public Location locate(Passage passage) {
    if (standsAt(passage.all(), passage.startLine() - passage.before().size())) {
      return Location.at(passage.range());
    }
    if (SqueezedText.squeeze(passage.lines()).isEmpty()) {
      return locateBlank(passage);
    }
    Surroundings around = new Surroundings(passage, file());
    Optional<Location> whole = choose(passage, around, wholeSpans(passage, around));
    if (whole.isPresent() && isBorneOut(passage, whole.get())) {
      return whole.get();
    }
    List<Span> spans = new ArrayList<>(wholeSpans(passage, around));
    spans.addAll(interleavedSpans(passage));
    return choose(passage, around, spans)
        .orElseGet(
            () ->
                guess(
                    passage,
                    !spans.isEmpty() || missingLines(passage) == 0 ? Match.AMBIGUOUS : Match.GONE));
  }

  /** Whether exactly these lines stand from a line on. */
  boolean standsAt(List<String> expected, int startLine) {
    return startLine >= 1
        && startLine - 1 <= lines.size() - expected.size()
        && lines.subList(startLine - 1, startLine - 1 + expected.size()).equals(expected);
  }

  /** Returns how many of the passage's lines are nowhere in the file. */
  int missingLines(Passage passage) {
    return (int)
        IntStream.range(0, passage.lines().size())
            .filter(index -> !SqueezedText.squeeze(passage.lines().get(index)).isEmpty())
            .mapToObj(passage::line)
            .filter(line -> wholeSpans(line, new Surroundings(line, file())).isEmpty())
            .count();
  }

  private boolean isBorneOut(Passage passage, Location location) {
    return passage.lines().size() == 1
        || followsBefore(passage, location)
        || precedesAfter(passage, location);
  }

  /** Whether the code that preceded the passage directly precedes the location. */
  boolean followsBefore(Passage passage, Location location) {
    int known = SqueezedText.squeeze(passage.before()).length();
    int start = file().startOf(location.startLine() - 1);
    return known == 0
        ? passage.startLine() == passage.before().size() + 1 && start == 0
        : new Surroundings(passage, file()).touchingBefore(start) >= Math.min(known, DISTINCTIVE);
  }

  /** Whether the code that followed the passage is known, and directly follows the location. */
  boolean precedesAfter(Passage passage, Location location) {
    int known = SqueezedText.squeeze(passage.after()).length();
    int end = file().startOf(location.endLine());
    return known > 0
        && new Surroundings(passage, file()).touchingAfter(end) >= Math.min(known, DISTINCTIVE);
  }

  /** Finds the passage in one piece, also where a formatter joined it to its neighbours. */
  private List<Span> wholeSpans(Passage passage, Surroundings around) {
    String needle = SqueezedText.squeeze(passage.lines());
    List<String> before = passage.before();
    // With the lines above it, a line that the file has a thousand times is still a candidate.
    return IntStream.rangeClosed(0, Math.min(before.size(), MOST_JOINED_LINES))
        .mapToObj(
            count -> SqueezedText.squeeze(before.subList(before.size() - count, before.size())))
        .flatMap(lead -> nearest(lead + needle, passage).map(offset -> offset + lead.length()))
        .distinct()
        .map(start -> new Span(start, start + needle.length(), false))
        .filter(span -> endsCleanly(span, passage, around))
        .toList();
  }

  /**
   * More on the last line is an edit, unless it is what followed before or the line was left open.
   */
  private boolean endsCleanly(Span span, Passage passage, Surroundings around) {
    int rest = file().startOf(file().lineAt(span.end() - 1) + 1) - span.end();
    if (rest == 0 || around.touchingAfter(span.end()) >= rest) {
      return true;
    }
    String text = passage.text().strip();
    return passage.after().isEmpty() && "(,=".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private List<Span> interleavedSpans(Passage passage) {
    List<String> wanted =
        passage.lines().stream()
            .map(SqueezedText::squeeze)
            .filter(line -> !line.isEmpty())
            .toList();
    if (wanted.size() < 2) {
      return List.of();
    }
    return nearest(wanted.get(0), passage)
        .flatMap(start -> inOrder(wanted, start, passage.lines().size()).stream())
        .toList();
  }

  private Optional<Span> inOrder(List<String> wanted, int start, int length) {
    int first = file().lineAt(start);
    int limit = Math.min(lines.size(), first + length + MOST_INSERTED_LINES);
    int found = 0;
    for (int line = first; line < limit; line++) {
      if (file().lineEquals(line, wanted.get(found))) {
        found++;
      }
      if (found == 0 || found == wanted.size()) {
        int end = file().startOf(line + 1);
        boolean hasInsertions = end - start > wanted.stream().mapToInt(String::length).sum();
        return found > 0 && hasInsertions
            ? Optional.of(new Span(start, end, true))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Stream<Integer> nearest(String needle, Passage passage) {
    int[] offsets = file().linesStartingWith(needle).sorted().toArray();
    int old = file().startOf(Math.max(0, Math.min(passage.startLine() - 1, lines.size())));
    int found = Arrays.binarySearch(offsets, old);
    int from = Math.max(0, (found < 0 ? -found - 1 : found) - MOST_CANDIDATES / 2);
    return Arrays.stream(offsets, from, Math.min(offsets.length, from + MOST_CANDIDATES)).boxed();
  }

  /** Picks the place that the surroundings speak for, or the only one of distinctive code. */
  private Optional<Location> choose(Passage passage, Surroundings around, List<Span> spans) {
    int length = SqueezedText.squeeze(passage.lines()).length();
    Map<Span, Integer> support = new HashMap<>();
    for (Span span : spans) {
      int insertedLines =
          file().lineAt(span.end() - 1) - file().lineAt(span.start()) + 1 - passage.lines().size();
      support.put(
          span,
          around.support(span.start(), span.end())
              - (span.interleaved() ? Math.max(1, insertedLines) : 0));
    }
    boolean alone =
        spans.size() == 1 || spans.stream().filter(span -> !span.interleaved()).count() == 1;
    return spans.stream()
        .min(
            Comparator.comparingInt((Span span) -> -support.getOrDefault(span, 0))
                .thenComparingInt(
                    span -> Math.abs(file().lineAt(span.start()) + 1 - passage.startLine())))
        .filter(
            best ->
                support.getOrDefault(best, 0) >= DISTINCTIVE
                    || (alone && (length >= DISTINCTIVE || around.areUnknown())))
        .map(best -> location(passage, best));
  }

  /** Gives back the blank lines at the passage's ends, which the squeezed text does not hold. */
  private Location location(Passage passage, Span span) {
    int start = file().lineAt(span.start());
    int end = file().lineAt(span.end() - 1);
    List<String> old = passage.lines();
    for (int i = 0; isBlank(old, i) && isBlank(lines, start - 1); i++) {
      start--;
    }
    for (int i = old.size() - 1; isBlank(old, i) && isBlank(lines, end + 1); i--) {
      end++;
    }
    Match match = lines.subList(start, end + 1).equals(old) ? Match.IDENTICAL : Match.REFORMATTED;
    return new Location(span.interleaved() ? Match.INTERLEAVED : match, start + 1, end + 1);
  }

  private static boolean isBlank(List<String> lines, int index) {
    return index >= 0 && index < lines.size() && SqueezedText.squeeze(lines.get(index)).isEmpty();
  }

  /** Blank lines are known only by the code above them. */
  private Location locateBlank(Passage passage) {
    Location guess = guess(passage, Match.AMBIGUOUS);
    int end = guess.startLine() + passage.lines().size() - 1;
    Location there = new Location(Match.IDENTICAL, guess.startLine(), end);
    return standsAt(passage.lines(), there.startLine()) && followsBefore(passage, there)
        ? there
        : guess;
  }

  /** Goes by the nearest line that the file has exactly once, and else by the old line number. */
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
    String needle = SqueezedText.squeeze(line);
    int[] offsets =
        needle.length() < DISTINCTIVE
            ? new int[0]
            : file().linesStartingWith(needle).limit(2).toArray();
    return offsets.length == 1 ? Optional.of(file().lineAt(offsets[0]) + 1) : Optional.empty();
  }

  private SqueezedText file() {
    if (squeezed == null) {
      squeezed = new SqueezedText(lines);
    }
    return squeezed;
  }
}
