package dev.prtriage.internal.markdown;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Sentences;
import java.util.regex.Pattern;

/** Takes the markup out of a paragraph, and leaves its code spans alone. */
public final class Inline {
  public static final int LONGEST_TITLE = 200;
  private static final int LONGEST_SENTENCE = 160;
  private static final Pattern LINK =
      Pattern.compile(
          "!?\\[((?:[^\\[\\]]{0,300}+\\[[^\\[\\]]{0,40}+\\])?[^\\[\\]]{0,300}+)\\]\\([^()\\s]*+\\)");
  private static final Pattern BOLD =
      Pattern.compile("\\*\\*(?!/)(.{0,600}?)\\*\\*", Pattern.DOTALL);
  private static final Pattern SCREENSHOT = Pattern.compile("(?m)^<img\\s[^<>]*+>");
  private static final Pattern IMAGE =
      Pattern.compile("!\\[[^\\[\\]]*+\\]\\([^()\\s]*+\\)|<img\\s[^<>]*+>");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

  private Inline() {}

  /** Returns Markdown without badges and HTML. */
  public static String clean(String markdown) {
    return Html.toMarkdown(Badges.remove(markdown)).replace("\u200b", "").strip();
  }

  /** Returns one line without links and emphasis. Code spans keep their backticks. */
  public static String plain(String markdown) {
    String text = Html.decode(clean(markdown));
    text = text.contains("](") ? unwrap(text, LINK) : text;
    text = text.contains("**") ? unwrap(text, BOLD) : text;
    text = text.contains("\\") ? unwrap(text, ESCAPE) : text;
    return oneLine(text);
  }

  public static String withoutImages(String markdown) {
    return markdown.contains("![") || markdown.contains("<img")
        ? CodeSpans.replace(markdown, IMAGE, image -> "")
        : markdown;
  }

  /** Returns whether the text is one line, all of it bold. */
  public static boolean isBoldLine(String text) {
    if (!text.startsWith("**")
        || !text.endsWith("**")
        || text.length() < 5
        || text.contains("\n")) {
      return false;
    }
    return CodeSpans.mask(text).indexOf("**", 2) >= text.length() - 3;
  }

  /** Returns the first sentence that says something, to stand as a title. */
  public static String firstSentence(String markdown) {
    String start = head(markdown, 4000);
    String text = plain(start.contains("<img") ? SCREENSHOT.matcher(start).replaceAll("") : start);
    for (int end : Sentences.ends(text)) {
      char last = text.charAt(end - 1);
      // "Hmm." or "Nice catch!" alone would tell nothing.
      if (end >= (last < 128 ? 20 : 8) && last != '*' && last != '_') {
        return shorten(text.substring(0, end), LONGEST_SENTENCE);
      }
    }
    return shorten(text, LONGEST_SENTENCE);
  }

  /** Returns a sentence that is plain already, shortened as {@link #firstSentence} would. */
  public static String shortSentence(String sentence) {
    return shorten(sentence, LONGEST_SENTENCE);
  }

  /** Returns the text as one line that fits a finding's title. */
  public static String title(String text) {
    return shorten(oneLine(text), LONGEST_TITLE);
  }

  /** Returns at most that many characters, without splitting a surrogate pair. */
  public static String head(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
        0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
  }

  /** Cuts between words, and not inside code. */
  private static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    String cut = head(text, length - 1);
    int space = CodeSpans.mask(head(text, 2 * length)).lastIndexOf(' ', cut.length());
    return (space > length / 3 ? cut.substring(0, space) : cut) + PlainText.ELLIPSIS;
  }

  private static String oneLine(String text) {
    char[] line = text.toCharArray();
    int length = 0;
    for (char c : line) {
      if (!isSpace(c)) {
        line[length++] = c;
      } else if (length > 0 && line[length - 1] != ' ') {
        line[length++] = ' ';
      }
    }
    return new String(line, 0, length).strip();
  }

  private static boolean isSpace(char c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || c == 0x85
        || c == 0xa0
        || c == 0x2028
        || c == 0x2029;
  }

  private static String unwrap(String text, Pattern pattern) {
    return CodeSpans.replace(text, pattern, match -> text.substring(match.start(1), match.end(1)));
  }
}
