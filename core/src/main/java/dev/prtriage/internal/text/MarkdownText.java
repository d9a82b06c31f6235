package dev.prtriage.internal.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Places other people's text in Markdown, where it shows as it was written and does nothing. Every
 * method cleans its input; shorten before calling, never after.
 */
public final class MarkdownText {
  // An underscore between letters or digits is no emphasis, and is far easier to read unescaped.
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>|&~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])"
              // A bare address must not become a link, which would swallow the escapes that follow
              // it.
              + "|:(?=//)|(?<=[wW]{3})\\.");
  private static final Pattern BLOCK_START =
      Pattern.compile("^(\\d{1,9}+(?=[.)](?: |$))|(?=[-+=#:/]))");
  private static final Pattern WEB_ADDRESS =
      Pattern.compile("https?://[A-Za-z0-9._~:/?#!$&+,;=%-]++");

  private MarkdownText() {}

  /** Returns one line with no markup at all. Safe anywhere, in a table cell too. */
  public static String escape(String text) {
    return guardStart(escapeProse(PlainText.oneLine(text)));
  }

  /** Returns one line that keeps its code spans and no other markup. Not for a table cell. */
  public static String inline(String text) {
    return guardStart(
        CodeSpans.map(PlainText.oneLine(text), MarkdownText::escapeProse, MarkdownText::code));
  }

  /** Returns one line as a code span, such as a path. Not for a table cell. */
  public static String code(String text) {
    return CodeSpans.wrap(
        Triggers.defuseHiddenComments(Triggers.defuseMentions(PlainText.oneLine(text))));
  }

  /** Returns a block quote of {@link #inline} lines, with no final newline. */
  public static String quote(String text) {
    return PlainText.clean(text)
        .strip()
        .lines()
        .map(line -> ("> " + inline(line)).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  /**
   * Returns a fenced block that the text cannot close, with no final newline. Start it at a line's
   * start. Code stays as it is, so pass a block that will be posted through {@link
   * Triggers#defuse}.
   *
   * @param info the word after the opening fence, such as "text"; never other people's
   */
  public static String fence(String info, String text) {
    return Triggers.defuseLogCommands(exactFence(info, text));
  }

  /** As {@link #fence}, but a line such as "::selection {" stays. Not for a CI job's log. */
  public static String exactFence(String info, String text) {
    String content = PlainText.clean(text).stripTrailing();
    String fence = CodeSpans.fenceFor(content);
    return fence + info + "\n" + content + (content.isEmpty() ? "" : "\n") + fence;
  }

  /**
   * Returns a link, or the label alone unless the address is a plain web address.
   *
   * @param label Markdown that is safe already
   */
  public static String link(String label, String url) {
    return isWebAddress(url) ? "[" + label + "](" + url + ")" : label;
  }

  /** Returns whether the text is an http or https address that needs no escaping. */
  public static boolean isWebAddress(String url) {
    return WEB_ADDRESS.matcher(url).matches();
  }

  private static String escapeProse(String text) {
    String defused = Triggers.defuseHiddenComments(Triggers.defuseMentions(text));
    return MARKUP.matcher(defused).replaceAll("\\\\$0");
  }

  private static String guardStart(String line) {
    return BLOCK_START.matcher(line).replaceFirst("$1\\\\");
  }
}
