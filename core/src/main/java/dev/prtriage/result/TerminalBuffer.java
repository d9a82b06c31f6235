package dev.prtriage.result;

import static dev.prtriage.result.ViewPhrases.DOT;

import dev.prtriage.internal.text.Columns;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Document;
import java.util.Map;

/** Lines being written for a terminal. Text is cleaned and wrapped first, and painted last. */
final class TerminalBuffer {
  private static final int MIN_WIDTH = 40;
  private static final int MAX_WIDTH = 120;

  private final StringBuilder out = new StringBuilder();
  private final int width;
  private final boolean color;
  private int lines;

  /** The colours are the basic ones, which follow the user's light or dark theme. */
  enum Style {
    PLAIN(""),
    BOLD("1"),
    DIM("2"),
    ALARM("1;31"),
    RED("31"),
    GREEN("1;32"),
    YELLOW("33"),
    BLUE("34"),
    CYAN("36");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  TerminalBuffer(TerminalOptions options) {
    width = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, options.width()));
    color = options.color();
  }

  int width() {
    return width;
  }

  String paint(Style style, String text) {
    return color && style != Style.PLAIN && !text.isBlank()
        ? "\u001b[" + style.code + "m" + text + "\u001b[0m"
        : text;
  }

  /** Adds a line that is clean, painted and short enough already. */
  void line(String line) {
    out.append(line.stripTrailing()).append('\n');
    lines++;
  }

  /** Returns whether it has more lines of text than a limit, where 0 is none. */
  boolean exceeds(int limit) {
    return limit > 0 && lines > limit;
  }

  /** Leaves one empty line, except at the top. */
  void gap() {
    if (out.length() > 1 && out.charAt(out.length() - 2) != '\n') {
      out.append('\n');
    }
  }

  /** Adds what comes first in a document that is not ok. */
  void banner(Document document) {
    text(Style.ALARM, StatusBanner.headline(document));
    StatusBanner.details(document).forEach(line -> labelled("- ", Style.RED, Style.PLAIN, line));
    gap();
  }

  void heading(String title) {
    gap();
    String shown = Triggers.defuseLogCommands(Columns.shorten(ViewPhrases.plain(title), width - 3));
    line(
        paint(Style.BOLD, shown)
            + " "
            + paint(Style.DIM, "─".repeat(Math.max(0, width - Columns.width(shown) - 1))));
    gap();
  }

  /**
   * Adds wrapped text. Only its first line starts at the margin, so none can pass for a heading.
   */
  void text(Style style, String text) {
    wrap("", "  ", Style.PLAIN, style, text);
  }

  /**
   * Adds short phrases of our own in a row, such as "2 major · 1 minor", and wraps between them.
   */
  void row(Map<String, Style> phrases) {
    int used = 0;
    for (Map.Entry<String, Style> phrase : phrases.entrySet()) {
      int length = phrase.getKey().length();
      if (used > 0) {
        boolean fits = used + DOT.length() + length <= width;
        out.append(fits ? paint(Style.DIM, DOT) : "\n");
        used = fits ? used + DOT.length() : 0;
      }
      out.append(paint(phrase.getValue(), phrase.getKey()));
      used += length;
    }
    out.append(phrases.isEmpty() ? "" : "\n");
  }

  /** Adds wrapped text that hangs beside its label. */
  void labelled(String label, Style labelStyle, Style style, String text) {
    wrap(label, " ".repeat(label.length()), labelStyle, style, text);
  }

  /** Adds wrapped text with a bar beside every line. */
  void quote(String indent, String text) {
    wrap(indent + "│ ", indent + "│ ", Style.DIM, Style.PLAIN, text);
  }

  /** Adds a web address in one piece, further left where that makes it fit. */
  void link(String indent, String url) {
    if (MarkdownText.isWebAddress(url)) {
      int room = Math.max(Math.min(2, indent.length()), width - url.length());
      line(" ".repeat(Math.min(indent.length(), room)) + paint(Style.DIM, url));
    }
  }

  @Override
  public String toString() {
    return out.toString().stripTrailing() + "\n";
  }

  private void wrap(String first, String rest, Style marginStyle, Style style, String text) {
    String margin = first;
    for (String line : Columns.wrap(ViewPhrases.plain(text), width - rest.length())) {
      line(paint(marginStyle, margin) + paint(style, line));
      margin = rest;
    }
  }
}
