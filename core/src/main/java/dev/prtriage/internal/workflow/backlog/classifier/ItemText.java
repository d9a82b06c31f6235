package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.forge.Issue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An item's text, ready for the classifier.
 *
 * @param lines the prose in lower case, without tags, and with addresses cut to their host
 * @param own those lines that the author wrote, and no template
 * @param cues those that show, and how strongly
 */
record ItemText(Issue issue, Body body, List<String> lines, String own, Map<TypeCue, Double> cues) {
  private static final Pattern ADDRESS = Pattern.compile("https?://([^/\\s)]++)\\S*+");
  private static final Pattern TAG = Pattern.compile("</?[a-z][^<>]{0,300}+>");
  private static final Pattern FORM_LINE = Pattern.compile("[#|]|[-*] \\[");
  private static final int MOST_LINES = 300;
  private static final int LONGEST_OWN = 3000;
  private static final int GIST_WORDS = 8;
  private static final int REPEATS_OF_BOILERPLATE = 4;

  static ItemText of(Issue issue, Set<String> boilerplate) {
    Body body = Body.of(issue.body());
    List<String> lines = linesOf(body);
    String own =
        lines.stream()
            .filter(
                line -> !FORM_LINE.matcher(line).lookingAt() && !boilerplate.contains(gist(line)))
            .collect(Collectors.joining("\n"));
    own = own.substring(0, Math.min(own.length(), LONGEST_OWN));
    String opening = lines.stream().limit(12).collect(Collectors.joining("\n"));
    return new ItemText(
        issue,
        body,
        lines,
        own,
        TypeCue.strengths(issue.title().toLowerCase(Locale.ROOT).strip(), opening, own));
  }

  /** Returns the gists of the lines that many items share, which come from templates. */
  static Set<String> boilerplateOf(List<Issue> issues) {
    Map<String, Integer> repeats = new HashMap<>();
    issues.forEach(
        issue ->
            linesOf(Body.of(issue.body())).stream()
                .map(ItemText::gist)
                .distinct()
                .forEach(gist -> repeats.merge(gist, 1, Integer::sum)));
    repeats.values().removeIf(count -> count < REPEATS_OF_BOILERPLATE);
    return repeats.keySet();
  }

  /** Returns a line's first words, by which a form's line is known whatever was filled in. */
  static String gist(String line) {
    return String.join(" ", tokens(line, GIST_WORDS));
  }

  /**
   * Returns the first words and question and exclamation marks. Every run of digits is a 0, and
   * each ideograph a word.
   */
  static List<String> tokens(String text, int limit) {
    List<String> tokens = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at <= text.length() && tokens.size() < limit; at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      boolean standsAlone = c == '?' || c == '!' || (c > 0x2E7F && Character.isIdeographic(c));
      if (Character.isDigit(c)) {
        word.append(!word.isEmpty() && word.charAt(word.length() - 1) == '0' ? "" : "0");
      } else if (Character.isLetter(c) && !standsAlone) {
        word.append(Character.toLowerCase(c));
      } else if (!word.isEmpty()) {
        tokens.add(word.toString());
        word.setLength(0);
      }
      if (standsAlone) {
        tokens.add(String.valueOf(c));
      }
    }
    return tokens;
  }

  private static List<String> linesOf(Body body) {
    return body.lines().stream()
        .limit(MOST_LINES)
        .map(
            line ->
                TAG.matcher(ADDRESS.matcher(line.toLowerCase(Locale.ROOT)).replaceAll(" url $1 "))
                    .replaceAll(" ")
                    .strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
