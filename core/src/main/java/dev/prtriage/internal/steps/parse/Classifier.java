package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.steps.lexicon.Urgency;
import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Point;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Derives a point's category and severity from its text, for where the reviewer gives none. */
final class Classifier {
  private static final int LONGEST_TEXT = 4000;
  private static final Pattern LINK_OR_QUOTE = Pattern.compile("(?m)https?://\\S++|^ *+>.*+");

  private final Categories categories;

  /** These two are in lower case, without code blocks, links and quotations. */
  private final String title;

  private final String body;

  Classifier(Point point, String title, @Nullable String path, Documents documents) {
    categories = new Categories(point, title, path, documents);
    this.title = ownWords(title);
    String start = PlainText.shorten(point.body(), LONGEST_TEXT);
    body = ownWords(MarkdownScanner.only(MarkdownScanner.Kind.PROSE, start));
  }

  Category category() {
    return categories.category();
  }

  /** Adjusts the severity that is assumed for a point without a label. */
  Severity severity(Severity assumed) {
    // A parser assumes a nitpick where the bot files the point under its approvals.
    if (categories.isSecurityDefect() && assumed != Severity.NITPICK) {
      return assumed.isAtLeast(Severity.MAJOR) ? assumed : Severity.MAJOR;
    }
    // Where the review as a whole blocks, an aside further down may be about one part only.
    String text = assumed.isAtLeast(Severity.MAJOR) ? title : title + "\n" + body;
    boolean optional =
        QuickFind.in(text, Urgency.NOT_BLOCKING) && !QuickFind.in(body, Urgency.BLOCKING);
    return optional && assumed.isAtLeast(Severity.MINOR) ? Severity.MINOR : assumed;
  }

  private static String ownWords(String markdown) {
    return LINK_OR_QUOTE
        .matcher(markdown)
        .replaceAll("")
        .replace('’', '\'')
        .toLowerCase(Locale.ROOT)
        .strip();
  }
}
