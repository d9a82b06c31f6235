package dev.prtriage.internal.reviewers;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

  private static final Pattern GAP = Pattern.compile("\\{([^}]*+)}");

  private final String text;
  private final boolean ignoresCase;
  private final String opening;
  private final String longestLiteral;
  private volatile @Nullable Pattern pattern;

  /** Throws {@link IllegalArgumentException} for an unknown or repeated gap. */
  Template(String text, boolean ignoresCase) {
    this.text = text;
    this.ignoresCase = ignoresCase;
    boolean hasGaps = text.indexOf('{') >= 0;
    List<String> literals = hasGaps ? List.of(GAP.split(text, -1)) : List.of(text);
    opening = literals.get(0);
    longestLiteral =
        hasGaps ? Collections.max(literals, Comparator.comparingInt(String::length)) : text;
    if (hasGaps) {
      checkGaps();
    }
    Profile.require(!longestLiteral.isBlank(), "\"%s\" needs some text outside its braces", text);
  }

  private void checkGaps() {
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      String meaning = GAPS.get(gap.group(1));
      Profile.require(
          meaning != null || gap.group().contains("|"),
          "%s means nothing here. Use {n}, {word}, {any}, {end}, {commit}, {place}, {severity} or a choice such as {one|two}",
          gap.group());
      boolean named = meaning != null && meaning.contains("?<" + gap.group(1));
      Profile.require(
          !named || text.indexOf(gap.group()) == gap.start(),
          "%s may stand only once",
          gap.group());
    }
  }

  public boolean has(String gap) {
    return text.contains("{" + gap + "}");
  }

  /** Returns whether the line goes on with it from that offset. */
  public boolean startsAt(String line, int at) {
    return mayStartAt(line, at)
        && line.regionMatches(ignoresCase, at, opening, 0, opening.length())
        && (opening.length() == text.length()
            || matcher(line).region(at, line.length()).lookingAt());
  }

  /** Each line meets every footer, and two ASCII characters tell most of them apart. */
  private boolean mayStartAt(String line, int at) {
    if (opening.isEmpty() || at >= line.length()) {
      return true;
    }
    int differing = line.charAt(at) ^ opening.charAt(0);
    return differing == 0
        || differing == ('a' ^ 'A')
        || (line.charAt(at) | opening.charAt(0)) > 127;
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
    int done = 0;
    for (Matcher gap = GAP.matcher(text); gap.find(); done = gap.end()) {
      regex.append(Pattern.quote(text.substring(done, gap.start())));
      regex.append(GAPS.getOrDefault(gap.group(1), choice(gap.group(1))));
    }
    return regex + Pattern.quote(text.substring(done));
  }

  private static String choice(String gap) {
    return Arrays.stream(gap.split("\\|", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?:", ")"));
  }
}
