package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Tells findings that share many words apart by what their titles are about. */
final class Subjects {
  /** With fewer tokens in common, two titles are not one sentence. */
  private static final int SHORTEST_FRAME = 2;

  private static final int LONGEST_NAME = 3;

  private Subjects() {}

  /**
   * Whether the titles are one sentence about two names, as "`a` is unused" and "`b` is unused".
   */
  static boolean swapAName(IndexedFinding one, IndexedFinding other) {
    List<String> first = written(one.heading());
    List<String> second = written(other.heading());
    int shorter = Math.min(first.size(), second.size());
    int start = 0;
    while (start < shorter && first.get(start).equals(second.get(start))) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && first.get(first.size() - 1 - end).equals(second.get(second.size() - 1 - end))) {
      end++;
    }
    return start + end >= SHORTEST_FRAME
        && isOwnName(one, start, first.size() - end, other)
        && isOwnName(other, start, second.size() - end, one);
  }

  /**
   * Whether one asks only for a comment or a document to change, while the other reports a defect
   * and never speaks of one. Rewording a comment settles no defect.
   */
  static boolean differInKind(IndexedFinding one, IndexedFinding other) {
    return isOnlyAboutWords(one, other) || isOnlyAboutWords(other, one);
  }

  private static boolean isOnlyAboutWords(IndexedFinding one, IndexedFinding other) {
    return speaksOfWords(one.heading())
        && !one.heading().findsFault()
        && !speaksOfWords(other.heading())
        && other.body().sentences().stream().limit(3).noneMatch(Subjects::speaksOfWords)
        && (other.heading().findsFault() || other.heading().has(Cue.BUG_TOPIC))
        && !PathKind.DOCUMENT.matches(Objects.requireNonNullElse(one.finding.path(), ""));
  }

  private static boolean speaksOfWords(Passage text) {
    return text.hasAny(Cue.DOCS_TOPIC, Cue.DOCS_HINT);
  }

  /** Whether these few tokens of the title name code that the other's title does not. */
  private static boolean isOwnName(IndexedFinding naming, int from, int to, IndexedFinding other) {
    String otherTitle = other.heading().text();
    return to - from <= LONGEST_NAME
        && naming.heading().tokens().subList(from, to).stream()
            .filter(token -> isName(token, naming))
            .map(token -> bare(naming.heading().textOf(token)))
            .anyMatch(name -> !hasWord(otherTitle, name));
  }

  /**
   * Linters write a name bare or in quotes, and then only the commented line shows it to be one.
   */
  private static boolean isName(Token token, IndexedFinding indexed) {
    Sentence title = indexed.heading();
    String written = title.textOf(token);
    return token.kind() == Token.Kind.CODE
        || (token.kind() == Token.Kind.WORD
            && (Words.isIdentifier(written)
                || title.text().contains("'" + written + "'")
                || title.text().contains('"' + written + '"')
                || hasWord(
                    Objects.requireNonNullElse(indexed.finding.reviewedCode(), ""), written)));
  }

  private static boolean hasWord(String text, String word) {
    return text.contains(word)
        && Pattern.compile("(?<!\\w)" + Pattern.quote(word) + "(?!\\w)").matcher(text).find();
  }

  private static List<String> written(Sentence title) {
    return title.tokens().stream()
        .map(token -> bare(title.textOf(token)).toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String bare(String name) {
    return name.replace("`", "").replace("()", "");
  }
}
