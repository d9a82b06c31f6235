package dev.prtriage.internal.steps.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One search for a passage in a file: the places that hold it, and which of them is the one. */
final class PassageSearch {
  /** From this many characters, code that stands in a file once is taken to be the same code. */
  static final int DISTINCTIVE_LENGTH = 16;

  private static final int MAX_CANDIDATES = 64;
  private static final int MAX_JOINED_LINES = 6;
  private static final int MAX_INSERTED_LINES = 40;

  private final Passage passage;
  private final List<String> lines;
  private final NormalizedCode file;
  private final String needle;
  private @Nullable Surroundings around;

  /** A stretch of the normalized text that holds the passage. */
  private record Span(int start, int end, boolean interleaved) {}

  private record Candidate(Location location, int score) {}

  /** The passage must not be blank. */
  PassageSearch(Passage passage, List<String> lines, NormalizedCode file) {
    this.passage = passage;
    this.lines = lines;
    this.file = file;
    needle = NormalizedCode.normalize(passage.lines());
  }

  /** Returns the places that hold the passage in one piece. */
  List<Location> copies() {
    return wholeSpans().stream().map(this::location).toList();
  }

  boolean findsACopy() {
    return !wholeSpans().isEmpty();
  }

  /** Picks the match whose surroundings fit best, or the only match of distinctive code. */
  Optional<Location> best() {
    List<Candidate> candidates =
        Stream.concat(wholeSpans().stream(), interleavedSpans()).map(this::toCandidate).toList();
    long whole =
        candidates.stream()
            .filter(candidate -> candidate.location().match() != Location.Match.INTERLEAVED)
            .count();
    boolean alone =
        (candidates.size() == 1 || whole == 1)
            && (needle.length() >= DISTINCTIVE_LENGTH / 2 || around().areUnknown());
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
    int score = around().score(span.start(), span.end());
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
  private List<Span> wholeSpans() {
    List<String> before = passage.before();
    Set<Integer> starts = new HashSet<>();
    List<Span> spans = new ArrayList<>();
    String text = needle;
    for (int count = 0; count <= Math.min(before.size(), MAX_JOINED_LINES); count++) {
      text = count == 0 ? text : NormalizedCode.normalize(before.get(before.size() - count)) + text;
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

  /** Built lazily, because most searches find nothing. */
  private Surroundings around() {
    if (around == null) {
      around = new Surroundings(passage, file);
    }
    return around;
  }

  /** Extra text after the match is an edit, unless a formatter joined the next line to it. */
  private boolean endsCleanly(Span span) {
    int rest = file.startOf(file.lineAt(span.end() - 1) + 1) - span.end();
    if (rest == 0 || around().touchingAfter(span.end()) >= rest) {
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
            .filter(start -> file.lineEquals(file.lineAt(start), wanted.get(0)))
            .mapToObj(start -> new Span(start, endOfAll(wanted, file.lineAt(start)), true))
            .filter(span -> span.end() - span.start() > needle.length());
  }

  /**
   * Returns the offset by which all the lines have come in order, or 0 if they do not come soon.
   */
  private int endOfAll(List<String> wanted, int first) {
    int limit = Math.min(lines.size(), first + passage.lines().size() + MAX_INSERTED_LINES);
    int found = 0;
    for (int line = first; line < limit; line++) {
      found += file.lineEquals(line, wanted.get(found)) ? 1 : 0;
      if (found == wanted.size()) {
        return file.startOf(line + 1);
      }
    }
    return 0;
  }

  private int[] nearest(String text) {
    int[] offsets = file.linesStartingWith(text);
    int old = file.startOf(Math.max(0, Math.min(passage.startLine() - 1, lines.size())));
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
    int start = file.lineAt(span.start());
    int end = file.lineAt(span.end() - 1);
    List<String> old = passage.lines();
    for (int i = 0; isBlank(old, i) && isBlank(lines, start - 1); i++) {
      start--;
    }
    for (int i = old.size() - 1; isBlank(old, i) && isBlank(lines, end + 1); i--) {
      end++;
    }
    Location.Match match =
        lines.subList(start, end + 1).equals(old)
            ? Location.Match.IDENTICAL
            : Location.Match.REFORMATTED;
    return new Location(
        span.interleaved() ? Location.Match.INTERLEAVED : match, start + 1, end + 1);
  }

  private static boolean isBlank(List<String> lines, int index) {
    return index >= 0
        && index < lines.size()
        && NormalizedCode.normalize(lines.get(index)).isEmpty();
  }
}
