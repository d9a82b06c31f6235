package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.steps.lexicon.Topics;
import dev.prtriage.internal.steps.parse.prose.SecuritySignal;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Category;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a point's category from its text, for where the reviewer gives none. */
final class Categories {
  /** A reviewer says early what the point is; later text strays to other subjects. */
  private static final int OPENING = 500;

  private static final int LONGEST_TEXT = 4000;
  private static final int LONGEST_PATH = 1000;

  private static final Pattern LINK_OR_QUOTE = Pattern.compile("(?m)https?://\\S++|^ *+>.*+");
  private static final Pattern CODE_COMMENT =
      Pattern.compile("\\s*+(?://|/\\*|\\* |\\*/|--[- ]|# |\"\"\"|<!--)");

  /** A rule under a whole sentence. Scanners put general advice there, which names many attacks. */
  private static final Pattern END_OF_COMPLAINT =
      Pattern.compile("\\n(?<=[^\\n]{40}\\.\\n)\\n*+-{3,}+\\n");

  private final Point point;
  private final String path;

  /** These two are in lower case, without code blocks, links and quotations. */
  private final String title;

  private final String opening;
  private final SecuritySignal security;

  Categories(Point point, String title, @Nullable String path) {
    this.point = point;
    this.path = path == null ? "" : PlainText.shorten(path, LONGEST_PATH);
    this.title = ownWords(title);
    String start = PlainText.shorten(point.body(), LONGEST_TEXT);
    String body = ownWords(MarkdownScanner.only(MarkdownScanner.Kind.PROSE, start));
    opening = PlainText.shorten(body, OPENING);
    String text = body.startsWith(this.title) ? body : this.title + "\n" + body;
    String complaint = END_OF_COMPLAINT.split(PlainText.shorten(text, 2 * OPENING), 2)[0];
    security = SecuritySignal.of(Sentences.of(complaint));
  }

  /** Returns the reviewer's category, or else the first that the title, body or path tells. */
  Category category() {
    Category stated = point.category();
    if (stated != null) {
      return stated;
    }
    if (security != SecuritySignal.NONE) {
      return Category.SECURITY;
    }
    List<String> titleWords = words(title);
    Category byTitle = Topics.CLEAR.of(titleWords);
    boolean wantsAnswer = point.suggestion() == null && QuickFind.in(title, Topics.OPEN_QUESTION);
    if (isQuestion(title) && (byTitle == Category.OTHER || wantsAnswer)) {
      return Category.QUESTION;
    }
    List<String> bodyWords = words(opening);
    Category byPath = byPath();
    // Whatever is wrong in a document, the fix is to the document.
    return Stream.of(
            byPath == Category.DOCS ? byPath : byTitle,
            byPath == Category.TESTS ? byPath : Topics.CLEAR.of(bodyWords),
            byPath,
            suggestsOnlyComments() ? Category.DOCS : Category.OTHER,
            Topics.HINTED.of(titleWords),
            Topics.HINTED.of(bodyWords),
            isQuestion(opening) && point.suggestion() == null ? Category.QUESTION : Category.OTHER)
        .filter(category -> category != Category.OTHER)
        .findFirst()
        .orElse(Category.OTHER);
  }

  /** Returns whether the reviewer files it under security, or its text reports such a defect. */
  boolean isSecurityDefect() {
    return security == SecuritySignal.DEFECT || point.category() == Category.SECURITY;
  }

  private boolean suggestsOnlyComments() {
    String suggestion = point.suggestion();
    return suggestion != null
        && !suggestion.isBlank()
        && suggestion
            .lines()
            .allMatch(line -> line.isBlank() || CODE_COMMENT.matcher(line).lookingAt());
  }

  private Category byPath() {
    if (PathKind.DOCUMENT.matches(path)) {
      return Category.DOCS;
    }
    if (PathKind.TEST.matches(path)) {
      return Category.TESTS;
    }
    return PathKind.CONFIG.matches(path) ? Category.CONFIG : Category.OTHER;
  }

  private static boolean isQuestion(String text) {
    return text.endsWith("?") || text.endsWith("？");
  }

  private static String ownWords(String markdown) {
    return LINK_OR_QUOTE
        .matcher(markdown)
        .replaceAll("")
        .replace('’', '\'')
        .toLowerCase(Locale.ROOT)
        .strip();
  }

  /** Code leaves a word that is in no list, so that no phrase spans it. */
  private static List<String> words(String text) {
    return Tokens.of(CodeSpans.without(text, " 0 "));
  }
}
