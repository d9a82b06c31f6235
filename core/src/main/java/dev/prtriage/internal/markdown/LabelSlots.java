package dev.prtriage.internal.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The places where a label may stand. Severity is read from these, and never from prose. */
public final class LabelSlots {
  private static final Pattern CELL_BORDER = Pattern.compile("[|·]");
  private static final Pattern EMPHASISED = Pattern.compile("[_*]{1,2}([^_*]{1,50})[_*]{1,2}");
  private static final Pattern TAG =
      Pattern.compile("_\\p{So}\\uFE0F? \\p{L}{1,12}(?: \\p{L}{1,12})?_");
  private static final Pattern PLACE_SUFFIX = Pattern.compile(" `[^`]++`$");
  private static final Pattern FIELD =
      Pattern.compile(
          "(?i)[^\\p{L}`]{0,8}+(?:severity|priority|중요도|우선순위|심각도|重要度|優先度|优先级)(?: level)?\\**[:：][ *]*+([^|(*,.]{1,20})(.{0,300})");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(\\*\\*)?\\s*+(?:(?:Issue|Finding|Problem) #?\\d{1,3}[:.]|#?\\d{1,3}(?:(?:\\.\\d{1,2})\\.?|\\\\?[.)]))\\s++");
  private static final Pattern EMOJI =
      Pattern.compile("(\\*\\*)?\\s*+((?::[a-z_]{2,30}:|[\\p{So}ℹ‼])\\uFE0F?+)\\s*+");
  private static final Pattern PREFIX =
      Pattern.compile(
          "(\\*\\*)?\\s*+(?:[\\[(](?<bracketed>[^\\[\\]()]{1,30})[\\])](?!\\():?|(?<word>[\\p{L}\\d][\\p{L}\\d _-]{0,30}?(?:\\([^()]{1,40}\\))?)"
              + "(?:(?=\\*\\*)|\\s?[:：](?!:)| [-–—] |(?<=^[Nn]it)[,.]? |(?<=^[Pp]\\d)[).] ))(?<close>\\*\\*)?(?: ?[:：]| [-–—·] )?\\s*+");
  private static final Pattern SUFFIX =
      Pattern.compile(
          " ?(?:[(\\[]([^()\\[\\]]{1,30})[)\\]]|`[^\\p{L}\\p{ASCII}]{1,3} ([\\p{L} -]{1,30})`|\\p{So}\\uFE0F?)$");

  private static final Pattern TRAILING_PLACE =
      Pattern.compile("(?<=\\S{2})(?: \\(| [-–—] )`[^`:]{1,300}:\\d{1,7}(?:-\\d{1,7})?`\\)?$");

  private final Labels labels;

  public LabelSlots(Labels labels) {
    this.labels = labels;
  }

  /** Takes in a line that is nothing but labels, such as "_Potential issue_ | _Major_". */
  public boolean acceptHeader(String line) {
    if (line.length() > 200) {
      return false;
    }
    String labelled = line.endsWith("`") ? PLACE_SUFFIX.matcher(line).replaceFirst("") : line;
    String[] cells = CELL_BORDER.split(labelled, -1);
    if (cells.length == 1) {
      return !line.endsWith("?") && (labels.accept(cells[0]) || TAG.matcher(line).matches());
    }
    List<Matcher> emphasised =
        Stream.of(cells).map(cell -> EMPHASISED.matcher(cell.strip())).toList();
    if (!emphasised.stream().allMatch(Matcher::matches)) {
      return false;
    }
    for (Matcher cell : emphasised) {
      if (!labels.accept(cell.group(1)) && !labels.acceptEmoji(cell.group(1).strip())) {
        labels.doubt();
      }
    }
    return true;
  }

  /** Takes in a line such as "Severity: high", and returns whether it says nothing else. */
  public boolean acceptField(String line) {
    Matcher field = line.indexOf(':') < 0 && line.indexOf('：') < 0 ? null : FIELD.matcher(line);
    if (field == null || !field.matches()) {
      return false;
    }
    String value = field.group(1).strip();
    boolean known =
        labels.accept(value)
            || (value.equals("0") && labels.accept(levelOfFraction(field.group(2))));
    return known && (field.group(2).length() < 6 || field.group(2).contains("Confidence"));
  }

  /** Takes in the labels that the text opens with, and returns the rest. */
  public String stripPrefixes(String text) {
    String rest = text;
    for (int round = 0; round < 3; round++) {
      Matcher emoji = EMOJI.matcher(rest);
      if (emoji.lookingAt()) {
        labels.acceptEmoji(emoji.group(2));
        rest = after(emoji, rest, false);
      }
      Matcher prefix = PREFIX.matcher(rest);
      if (!prefix.lookingAt() || !acceptPrefix(prefix)) {
        break;
      }
      rest = after(prefix, rest, prefix.group("close") != null);
    }
    return rest;
  }

  /** Takes in the number and labels around a title, and returns it as plain text. */
  public String stripTitle(String markdown) {
    String title = Inline.plain(Inline.head(Inline.clean(markdown), 1000));
    Matcher number = NUMBER.matcher(title);
    title = stripPrefixes(number.lookingAt() ? title.substring(number.end()) : title);
    title =
        title.endsWith("`") || title.endsWith("`)")
            ? TRAILING_PLACE.matcher(title).replaceFirst("")
            : title;
    for (Matcher suffix = suffixOf(title); suffix.find(); suffix = suffixOf(title)) {
      if (suffix.group(2) != null) {
        labels.accept(suffix.group(2));
      } else if (suffix.group(1) != null && !labels.accept(suffix.group(1))) {
        break;
      }
      title = title.substring(0, suffix.start());
    }
    return (title.endsWith(":") ? title.substring(0, title.length() - 1) : title).strip();
  }

  /** Returns whether the text opens with a number, as an item of a list does. */
  public static boolean isNumbered(String text) {
    Matcher emoji = EMOJI.matcher(text);
    return NUMBER.matcher(emoji.lookingAt() ? text.substring(emoji.end()) : text).lookingAt();
  }

  /** Most titles end in a letter or a full stop, and are not searched. */
  private static Matcher suffixOf(String title) {
    char last = title.isEmpty() ? '.' : title.charAt(title.length() - 1);
    return SUFFIX.matcher(last == '.' || Character.isLetterOrDigit(last) ? "" : title);
  }

  private boolean acceptPrefix(Matcher prefix) {
    String label = prefix.group(prefix.group("word") != null ? "word" : "bracketed");
    if (label.equalsIgnoreCase("nitpick")) {
      labels.refineToNitpick();
    }
    return labels.accept(label);
  }

  private static String after(Matcher match, String text, boolean boldClosed) {
    String rest = text.substring(match.end());
    return match.group(1) != null && !boldClosed ? "**" + rest : rest;
  }

  /** Reads the digits after "0" of a severity between 0 and 1. */
  private static String levelOfFraction(String decimals) {
    char tenths = decimals.length() > 1 ? decimals.charAt(1) : '0';
    return tenths >= '8' ? "high" : tenths >= '5' ? "medium" : "low";
  }
}
