package dev.prtriage.internal.reviewers;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A profile's text with gaps, such as "found {n} issue". Its pattern is compiled only once a
 * comment holds its literal part, so most never are. Thread-safe.
 */
public final class Template {
  private static final Map<String, String> GAPS =
      Map.of(
          "n", "(?<!\\d)(?<n>\\d{1,5})",
          "commit", "\\W{0,6}(?<commit>\\p{XDigit}{7,40})\\b",
          "place", "(?<place>.{1,400}?)",
          "severity", "(?<severity>.{1,40}?)",
          "word", "\\S{1,100}+",
          "any", ".{0,100}?",
          "end", "$");

  private final String text;
  private final boolean ignoresCase;
  private final String opening;
  private String longestLiteral = "";
  private volatile @Nullable Pattern pattern;

  /** Throws {@link IllegalArgumentException} for an unknown or repeated gap. */
  Template(String text, boolean ignoresCase) {
    this.text = text;
    this.ignoresCase = ignoresCase;
    this.opening = text.substring(0, gapAt(0));
    for (int at = 0; at < text.length(); at = endOfGap(gapAt(at))) {
      int gap = gapAt(at);
      longestLiteral =
          gap - at > longestLiteral.length() ? text.substring(at, gap) : longestLiteral;
      if (gap < text.length()) {
        check(text.substring(gap + 1, endOfGap(gap) - 1), gap);
      }
    }
    if (longestLiteral.isBlank()) {
      throw new IllegalArgumentException("\"" + text + "\" needs some text outside its braces");
    }
  }

  private void check(String gap, int at) {
    String meaning = GAPS.get(gap);
    if (meaning == null && !gap.contains("|")) {
      throw new IllegalArgumentException(
          "{"
              + gap
              + "} means nothing here. Use {n}, {word}, {any}, {end}, {commit}, {place}, {severity}"
              + " or a choice such as {one|two}");
    }
    if (meaning != null && meaning.contains("?<" + gap) && text.indexOf("{" + gap + "}") < at) {
      throw new IllegalArgumentException("{" + gap + "} may stand only once");
    }
  }

  /** Returns where the next gap opens, or else the end. */
  private int gapAt(int from) {
    int open = text.indexOf('{', from);
    return open < 0 || text.indexOf('}', open) < 0 ? text.length() : open;
  }

  private int endOfGap(int open) {
    return open == text.length() ? open : text.indexOf('}', open) + 1;
  }

  public boolean has(String gap) {
    return text.contains("{" + gap + "}");
  }

  /** Returns whether the line goes on with it from that offset. */
  public boolean startsAt(String line, int at) {
    return line.regionMatches(ignoresCase, at, opening, 0, opening.length())
        && (opening.length() == text.length()
            || matcher(line).region(at, line.length()).lookingAt());
  }

  /** Returns a matcher at its first match. */
  public Optional<Matcher> find(String body) {
    return ignoresCase || body.contains(longestLiteral)
        ? Optional.of(matcher(body)).filter(Matcher::find)
        : Optional.empty();
  }

  /** Returns a matcher, whose groups are named after the gaps. */
  public Matcher matcher(String body) {
    Pattern compiled = pattern;
    if (compiled == null) {
      compiled = Pattern.compile(regex(), ignoresCase ? Pattern.CASE_INSENSITIVE : 0);
      pattern = compiled;
    }
    return compiled.matcher(body);
  }

  private String regex() {
    // "resolved" is not found in "unresolved".
    StringBuilder regex =
        new StringBuilder(ignoresCase && Character.isLetter(text.charAt(0)) ? "(?<![a-z])" : "");
    for (int at = 0; at < text.length(); at = endOfGap(gapAt(at))) {
      int open = gapAt(at);
      regex.append(Pattern.quote(text.substring(at, open)));
      if (open < text.length()) {
        String gap = text.substring(open + 1, endOfGap(open) - 1);
        regex.append(GAPS.containsKey(gap) ? GAPS.get(gap) : choice(gap));
      }
    }
    return regex.toString();
  }

  private static String choice(String gap) {
    return Arrays.stream(gap.split("\\|", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?:", ")"));
  }

  @Override
  public String toString() {
    return text;
  }
}
