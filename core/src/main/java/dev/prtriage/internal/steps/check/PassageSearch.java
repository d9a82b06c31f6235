package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.steps.check.Location.Match;
import dev.prtriage.internal.util.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One search for a passage in a file: the places that hold it, and which of them is the one. */
final class PassageSearch {
  /** From this many characters, code that stands in a file once is taken to be the same code. */
  static final int DISTINCTIVE_LENGTH = 16;

  private static final int MAX_CANDIDATES = 64;
  private static final int MAX_JOINED_LINES = 6;
  private static final int MAX_INSERTED_LINES = 40;

  /** How many lines from a match a neighbouring line may be and still count. */
  private static final int DRIFT_LINES = 24;

  private final Passage passage;
  private final CodeLocator file;
  private final String needle;
  private final Supplier<String> before;
  private final Supplier<String> after;

  /** A stretch of the normalized text that holds the passage. */
  private record Span(int start, int end, boolean interleaved) {}

  private record Candidate(Location location, int score) {}

  PassageSearch(Passage passage, CodeLocator file) {
    this.passage = passage;
    this.file = file;
    needle = NormalizedCode.normalize(passage.lines());
    before = Lazy.of(() -> NormalizedCode.normalize(passage.before()));
    after = Lazy.of(() -> NormalizedCode.normalize(passage.after()));
  }

  /** Returns the passage's place, if something shows it. */
  Optional<Location> find() {
    if (file.standsAt(passage.all(), passage.startLine() - passage.before().size())) {
      return Optional.of(Location.at(passage.range()));
    }
    return needle.isEmpty() ? Optional.of(locateBlank()) : best();
  }

  /** Returns the places that hold the passage in one piece. It must not be blank. */
  List<Location> copies() {
    return wholeSpans(Integer.MAX_VALUE).stream().map(this::location).toList();
  }

  boolean findsACopy() {
    return !wholeSpans(1).isEmpty();
  }

  /** Estimates the place from the nearest unique line, or else from the old line number. */
  Location guess(Match match) {
    List<String> all = passage.all();
    int first = passage.before().size();
    int start =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> Math.abs(index - first)))
            .flatMap(index -> onlyLine(all.get(index)).map(line -> line + first - index).stream())
            .findFirst()
            .orElse(passage.startLine());
    int last = Math.max(1, file.lines().size());
    int from = Math.max(1, Math.min(start, last));
    return new Location(
        match, from, Math.max(from, Math.min(last, from + passage.lines().size() - 1)));
  }

  /** Whether the code that preceded the passage directly precedes the location. */
  boolean followsBefore(Location location) {
    int known = Math.min(before.get().length(), DISTINCTIVE_LENGTH);
    int start = file.index().startOf(location.startLine() - 1);
    return known == 0
        ? passage.startLine() == passage.before().size() + 1 && start == 0
        : file.index().sharedBefore(start, before.get()) >= known;
  }

  /** Whether the code that followed the passage is known, and directly follows the location. */
  boolean precedesAfter(Location location) {
    int known = Math.min(after.get().length(), DISTINCTIVE_LENGTH);
    int end = file.index().startOf(location.endLine());
    return known > 0 && file.index().sharedAfter(end, after.get()) >= known;
  }

  /** Blank lines can be located only by the code above them. */
  private Location locateBlank() {
    Location guess = guess(Match.AMBIGUOUS);
    Location there = Location.at(passage.at(guess.startLine()).range());
    return file.standsAt(passage.lines(), there.startLine()) && followsBefore(there)
        ? there
        : guess;
  }

  private Optional<Integer> onlyLine(String line) {
    String code = NormalizedCode.normalize(line);
    int[] offsets =
        code.length() < DISTINCTIVE_LENGTH ? new int[0] : file.index().linesStartingWith(code);
    return offsets.length == 1
        ? Optional.of(file.index().lineAt(offsets[0]) + 1)
        : Optional.empty();
  }

  /** Picks the match whose surroundings fit best, or the only match of distinctive code. */
  private Optional<Location> best() {
    List<Span> whole = wholeSpans(Integer.MAX_VALUE);
    List<Candidate> candidates =
        Stream.concat(whole.stream(), interleavedSpans()).map(this::toCandidate).toList();

    boolean alone =
        (candidates.size() == 1 || whole.size() == 1)
            && (needle.length() >= DISTINCTIVE_LENGTH / 2
                || (before.get() + after.get()).isEmpty());
    return candidates.stream()
        .min(
            Comparator.comparingInt((Candidate candidate) -> -candidate.score())
                .thenComparingInt(
                    candidate -> Math.abs(candidate.location().startLine() - passage.startLine())))
        .filter(best -> alone || best.score() >= DISTINCTIVE_LENGTH)
        .map(Candidate::location);
  }

  private Candidate toCandidate(Span span) {
    Location location = location(span);
    int score = surroundingsAt(span);
    return new Candidate(
        location,
        switch (location.match()) {
          // Closing braces differ only in their indentation.
          case IDENTICAL -> score + DISTINCTIVE_LENGTH / 3;
          case INTERLEAVED -> score - Math.max(1, location.lines().size() - passage.lines().size());
          default -> score;
        });
  }

  /** Looks from each of the lines above, which a formatter may have joined to the passage. */
  private List<Span> wholeSpans(int enough) {
    List<String> above = passage.before();
    Set<Integer> starts = new HashSet<>();
    List<Span> spans = new ArrayList<>();
    String text = needle;
    int joined = Math.min(above.size(), MAX_JOINED_LINES);
    for (int count = 0; count <= joined && spans.size() < enough; count++) {
      text = count == 0 ? text : NormalizedCode.normalize(above.get(above.size() - count)) + text;
      for (int offset : nearest(text)) {
        int end = offset + text.length();
        Span span = new Span(end - needle.length(), end, false);
        if (starts.add(span.start()) && endsCleanly(span)) {
          spans.add(span);
        }
      }
    }
    return spans;
  }

  /** Returns about how many characters of the passage's surroundings stand around the span. */
  private int surroundingsAt(Span span) {
    NormalizedCode text = file.index();
    int above = nearby(passage.before(), text.lineAt(span.start()), -1);
    int below = nearby(passage.after(), text.lineAt(span.end() - 1), 1);
    return Math.max(text.sharedBefore(span.start(), before.get()), above)
        + Math.max(text.sharedAfter(span.end(), after.get()), below);
  }

  /** Walks outwards and adds up the neighbours that come in order. One behind a gap counts less. */
  private int nearby(List<String> neighbours, int from, int step) {
    double score = 0;
    double weight = 1;
    int line = from;
    for (int i = 0; i < neighbours.size(); i++) {
      String neighbour =
          NormalizedCode.normalize(neighbours.get(step > 0 ? i : neighbours.size() - 1 - i));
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
      if (isLine(line, neighbour)) {
        return distance;
      }
    }
    return -1;
  }

  /** Extra text after the match is an edit, unless a formatter joined the next line to it. */
  private boolean endsCleanly(Span span) {
    int rest = file.index().startOf(file.index().lineAt(span.end() - 1) + 1) - span.end();
    if (rest == 0 || file.index().sharedAfter(span.end(), after.get()) >= rest) {
      return true;
    }
    String text = passage.text().trim();
    return passage.after().isEmpty() && "(,=".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private Stream<Span> interleavedSpans() {
    List<String> wanted =
        passage.lines().stream()
            .map(NormalizedCode::normalize)
            .filter(line -> !line.isEmpty())
            .toList();
    return wanted.size() < 2
        ? Stream.empty()
        : Arrays.stream(nearest(wanted.get(0)))
            .filter(start -> isLine(file.index().lineAt(start), wanted.get(0)))
            .mapToObj(start -> new Span(start, endOfAll(wanted, file.index().lineAt(start)), true))
            .filter(span -> span.end() - span.start() > needle.length());
  }

  /**
   * Returns the offset by which all the lines have come in order, or 0 if they do not come soon.
   */
  private int endOfAll(List<String> wanted, int first) {
    int limit = Math.min(file.lines().size(), first + passage.lines().size() + MAX_INSERTED_LINES);
    int found = 0;
    for (int line = first; line < limit; line++) {
      found += isLine(line, wanted.get(found)) ? 1 : 0;
      if (found == wanted.size()) {
        return file.index().startOf(line + 1);
      }
    }
    return 0;
  }

  private int[] nearest(String text) {
    int[] offsets = file.index().linesStartingWith(text);
    int old =
        file.index().startOf(Math.max(0, Math.min(passage.startLine() - 1, file.lines().size())));
    int found = Arrays.binarySearch(offsets, old);
    int from =
        Math.max(
            0,
            Math.min(
                (found < 0 ? -found - 1 : found) - MAX_CANDIDATES / 2,
                offsets.length - MAX_CANDIDATES));
    return Arrays.copyOfRange(offsets, from, Math.min(offsets.length, from + MAX_CANDIDATES));
  }

  /** Restores the blank lines at the passage's ends, which the normalized text does not hold. */
  private Location location(Span span) {
    int start = file.index().lineAt(span.start());
    int end = file.index().lineAt(span.end() - 1);
    List<String> old = passage.lines();
    for (int i = 0; NormalizedCode.normalize(old.get(i)).isEmpty() && isLine(start - 1, ""); i++) {
      start--;
    }
    for (int i = old.size() - 1;
        NormalizedCode.normalize(old.get(i)).isEmpty() && isLine(end + 1, "");
        i--) {
      end++;
    }
    Location.Match match =
        file.lines().subList(start, end + 1).equals(old) ? Match.IDENTICAL : Match.REFORMATTED;
    return new Location(span.interleaved() ? Match.INTERLEAVED : match, start + 1, end + 1);
  }

  private boolean isLine(int index, String normalized) {
    List<String> lines = file.normalizedLines();
    return index >= 0 && index < lines.size() && lines.get(index).equals(normalized);
  }
}
