package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.steps.check.Location.Match;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.util.Lazy;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One revision of a file, in which reviewed code is looked for. Each form of its text is made once,
 * on first use, and a look-up takes a binary search. Safe across threads.
 */
public final class CodeLocator {
  private static final int MAX_COPIES = 20;
  private static final int UNDISTURBED_LINES = 3;

  private final List<String> lines;
  private final Supplier<List<String>> normalizedLines;
  private final Supplier<NormalizedCode> index =
      Lazy.of(() -> new NormalizedCode(normalizedLines()));
  private final Supplier<String> tokens = Lazy.of(() -> CodeTokens.spaced(lines()));

  public CodeLocator(String fileText) {
    lines = SavedText.lines(fileText);
    normalizedLines = Lazy.of(() -> NormalizedCode.normalizeEach(lines));
  }

  /** Returns the file's lines, without their endings. */
  public List<String> lines() {
    return lines;
  }

  List<String> normalizedLines() {
    return normalizedLines.get();
  }

  NormalizedCode index() {
    return index.get();
  }

  /** Returns the file as {@link CodeTokens#spaced}. */
  String tokens() {
    return tokens.get();
  }

  PassageSearch search(Passage passage) {
    return new PassageSearch(passage, this);
  }

  public Location locate(Passage passage) {
    PassageSearch search = search(passage);
    return search
        .find()
        .orElseGet(
            () ->
                search.guess(
                    missing(passage).findAny().isPresent() ? Match.GONE : Match.AMBIGUOUS));
  }

  /**
   * Also uses the file that the passage is from, to tell moved code from a copy that was always
   * there.
   */
  Location locate(Passage passage, CodeLocator origin) {
    Location location = locate(passage);
    if (location.match() == Match.GONE
        || location.match() == Match.INTERLEAVED
        || !isTelling(passage)) {
      return location;
    }
    PassageSearch search = search(passage);
    List<Location> copies = search.copies();
    boolean onlyOldCopiesRemain =
        !copies.isEmpty()
            && copies.size() <= MAX_COPIES
            && copies.stream()
                .noneMatch(copy -> search.followsBefore(copy) || search.precedesAfter(copy))
            && becameRarer(passage, origin)
            // A line that is rarer too rules out a mere split.
            && passage.eachLine().anyMatch(line -> isTelling(line) && becameRarer(line, origin))
            && copies.stream().allMatch(copy -> stoodElsewhere(copy, passage, origin));
    return onlyOldCopiesRemain ? search.guess(Match.GONE) : location;
  }

  private static boolean isTelling(Passage passage) {
    return NormalizedCode.normalize(passage.lines()).length()
        >= PassageSearch.DISTINCTIVE_LENGTH / 2;
  }

  private boolean becameRarer(Passage passage, CodeLocator origin) {
    return search(passage).copies().size() < origin.search(passage).copies().size();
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

  /** Whether exactly these lines stand from a line on. */
  boolean standsAt(List<String> expected, int startLine) {
    return startLine >= 1
        && startLine - 1 <= lines.size() - expected.size()
        && lines.subList(startLine - 1, startLine - 1 + expected.size()).equals(expected);
  }

  /** Returns those of the passage's lines that are nowhere in the file. */
  Stream<Passage> missing(Passage passage) {
    return passage.eachLine().filter(line -> !line.isBlank() && !search(line).findsACopy());
  }
}
