package dev.prtriage.fix;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.diff.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One hunk of a diff in a comment. Reviewers put a space after the sign, leave it out before a line
 * of context, or drop the indentation, so the old lines may all be off by the same margin.
 */
record ProposedHunk(List<Patch.Line> lines) {
  private static final String COMMENT =
      "(?:^|[\\s{(\\[])(?://++|/\\*++|#++|<!--|--\\s|^\\*\\s)\\s*+";

  /** Dots that stand for code. A spread, a range and dots in a string do not match. */
  private static final Pattern ELLIPSIS =
      Pattern.compile(
          ("^DOTS(?:$|[\\s,;)\\]}])|^DOTS.*DOTS$|^…|[{(\\[,=:]\\s?DOTS\\s?(?:[})\\],;]|$)|"
                  + COMMENT
                  + "(?:DOTS|.*DOTS\\s?(?:\\*/}?|-->)?$)")
              .replace("DOTS", "(?:\\.\\.\\.|…)"));

  /** A comment that stands for code. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)"
              + COMMENT
              + "(?:[(\\[<]?(?:keep |the )?(?:existing|rest of|remaining|other|same as|as before|unchanged|omitted|snip|etc)\\b"
              + "|.*\\b(?:unchanged|omitted|as before|goes here|(?:code|logic|implementation) here)\\W*+$"
              + "|(?:todo|fixme)\\b)"
              + "|[=:(,]\\s?/\\*.*\\*/\\s?[;,)]|\\[\\s?/\\*.*\\*/\\s?]|(?<![\\w>])<(?:your|insert|replace)[-_ ]");

  private static final Pattern QUOTED_MENTION = Pattern.compile("`@[\\w/-]++`");

  private static final int SCANNED_LENGTH = 400;

  /** Returns the hunks that change something. */
  static List<ProposedHunk> split(List<String> diff) {
    List<ProposedHunk> hunks = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (String line : Stream.concat(diff.stream(), Stream.of("@@")).toList()) {
      if (line.startsWith("@@")) {
        Patch patch = Patch.parse(text.toString());
        if (patch.changes().stream().anyMatch(change -> !change.added().equals(change.removed()))) {
          hunks.add(new ProposedHunk(withoutBlankEnds(patch.lines())));
        }
        text.setLength(0);
      } else if (!line.startsWith("\\ No newline")) {
        text.append(line.isEmpty() || "+- ".indexOf(line.charAt(0)) < 0 ? " " : "");
        text.append(line).append('\n');
      }
    }
    return hunks;
  }

  /** Dots among the old lines need no check: they match only a file that really has them. */
  boolean elidesCode() {
    return newLines()
        .anyMatch(line -> ELLIPSIS.matcher(line).find() || PLACEHOLDER.matcher(line).find());
  }

  boolean addsQuotedMention() {
    return newLines().anyMatch(QUOTED_MENTION.asPredicate());
  }

  private Stream<String> newLines() {
    Set<String> old = Set.copyOf(side(true));
    return side(false).stream()
        .filter(line -> !old.contains(line))
        .map(line -> line.substring(0, Math.min(line.length(), SCANNED_LENGTH)));
  }

  /** Returns each place where the old lines stand. */
  List<LineRange> matchesIn(SourceFile file) {
    List<String> old = side(true);
    if (old.stream().allMatch(String::isEmpty)) {
      return List.of();
    }
    return IntStream.rangeClosed(1, file.size() - old.size() + 1)
        .filter(start -> standsAt(start, old, file) && margin(start, file).isPresent())
        .mapToObj(start -> new LineRange(start, start + old.size() - 1))
        .toList();
  }

  /** A hunk that only adds lines at an end still matches after it was applied. */
  boolean isAppliedAt(LineRange place, SourceFile file) {
    List<String> after = side(false);
    return after.size() > place.size()
        && IntStream.rangeClosed(place.end() - after.size() + 1, place.start())
            .anyMatch(start -> standsAt(start, after, file));
  }

  void applyAt(LineRange place, SourceFile file) {
    Margin margin = margin(place.start(), file).orElseThrow();
    int number = place.start();
    List<String> added = new ArrayList<>();
    int removed = 0;
    for (Patch.Line line : lines) {
      if (line.sign() == '+') {
        added.add(margin.correct(line.text()));
      } else if (line.sign() == '-') {
        removed++;
      } else {
        file.replace(number, removed, added);
        number += added.size() + 1;
        added.clear();
        removed = 0;
      }
    }
    file.replace(number, removed, added);
  }

  /** Returns one side's lines without their indentation. */
  private List<String> side(boolean old) {
    return lines.stream().filter(line -> line.isOn(old)).map(line -> line.text().strip()).toList();
  }

  private static boolean standsAt(int start, List<String> stripped, SourceFile file) {
    return start >= 1
        && start + stripped.size() - 1 <= file.size()
        && IntStream.range(0, stripped.size())
            .allMatch(i -> file.line(start + i).strip().equals(stripped.get(i)));
  }

  /**
   * Returns how the new lines must be indented: as the removed lines differ from the file, or else
   * the context. Empty if those lines do not agree.
   */
  private Optional<Margin> margin(int start, SourceFile file) {
    boolean removes = lines.stream().anyMatch(line -> line.sign() == '-' && !line.text().isBlank());
    List<Patch.Line> old = lines.stream().filter(line -> line.isOn(true)).toList();
    Set<Margin> margins = new HashSet<>();
    for (int i = 0; i < old.size(); i++) {
      Patch.Line line = old.get(i);
      if (!line.text().isBlank() && (!removes || line.sign() == '-')) {
        margins.add(Margin.between(line.text(), file.line(start + i)));
      }
    }
    // One space too few on the context is its missing sign. The new lines may be right as they are.
    if (!removes && margins.remove(new Margin("", " "))) {
      margins.add(new Margin("", isIndentedLike(file) ? "" : " "));
    }
    return margins.size() == 1 ? margins.stream().findFirst().filter(this::fits) : Optional.empty();
  }

  /** Whether some line of the file is indented as the first new line is. */
  private boolean isIndentedLike(SourceFile file) {
    return lines.stream()
        .filter(line -> line.sign() == '+' && !line.text().isBlank())
        .limit(1)
        .allMatch(
            first ->
                IntStream.rangeClosed(1, file.size())
                    .mapToObj(file::line)
                    .filter(line -> !line.isBlank() && !line.strip().startsWith("*"))
                    .anyMatch(
                        line -> Margin.between(first.text(), line).equals(new Margin("", ""))));
  }

  /** Tabs against spaces say nothing of how deeper lines are indented. */
  private boolean fits(Margin margin) {
    return (margin.written().isEmpty() || margin.actual().isEmpty())
        && lines.stream()
            .filter(line -> line.sign() == '+' && !line.text().isBlank())
            .allMatch(line -> line.text().startsWith(margin.written()));
  }

  private static List<Patch.Line> withoutBlankEnds(List<Patch.Line> lines) {
    Predicate<Patch.Line> isBlankContext = line -> line.sign() == ' ' && line.text().isBlank();
    int end = lines.size();
    while (isBlankContext.test(lines.get(end - 1))) {
      end--;
    }
    return lines.subList(0, end).stream().dropWhile(isBlankContext).toList();
  }

  /** The white space that a line starts with in the diff, and in the file, where they differ. */
  private record Margin(String written, String actual) {
    static Margin between(String inDiff, String inFile) {
      int written = inDiff.length() - inDiff.stripLeading().length();
      int actual = inFile.length() - inFile.stripLeading().length();
      while (written > 0 && actual > 0 && inDiff.charAt(written - 1) == inFile.charAt(actual - 1)) {
        written--;
        actual--;
      }
      return new Margin(inDiff.substring(0, written), inFile.substring(0, actual));
    }

    String correct(String line) {
      return line.isBlank() ? "" : actual + line.substring(written.length());
    }
  }
}
