package dev.prtriage.cli;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lays text out for one stream. Other people's text passes through here before it is printed.
 *
 * @param width the columns; 0 for no wrapping
 */
record Style(int width, boolean color) {
  static final Style PLAIN = new Style(0, false);

  private static final int MAX_WIDTH = 120;
  private static final Pattern LOG_COMMAND = Pattern.compile("##(?=\\[|vso\\[)");

  /** Only the start of a line acts, so code behind a bar stays as it is. */
  private static final Pattern LEADING_LOG_COMMAND = Pattern.compile("(?m)^\\h*+:(?=:)");

  String bold(String text) {
    return paint("1", text);
  }

  String dim(String text) {
    return paint("2", text);
  }

  String red(String text) {
    return paint("31", text);
  }

  String green(String text) {
    return paint("32", text);
  }

  String yellow(String text) {
    return paint("33", text);
  }

  /** Returns safe lines of the text. The first begins with the label, and the rest are indented. */
  String wrap(String label, String text) {
    return wrap(label, " ".repeat(label.length()), text);
  }

  /** Returns safe lines of the text, each behind a bar that shows where it begins and ends. */
  String quote(String text) {
    return wrap("  │ ", "  │ ", text);
  }

  /** Returns a unified diff, unwrapped, with its added and removed lines in colour. */
  String diff(String diff) {
    return visible(diff)
        .lines()
        .map(line -> line.startsWith("+") ? green(line) : line.startsWith("-") ? red(line) : line)
        .map(line -> "  │ " + line + "\n")
        .collect(Collectors.joining());
  }

  static String oneLine(String text) {
    return visible(text.strip().replaceAll("\\s+", " "));
  }

  /** Spells out what would be invisible or would act on a terminal, and breaks CI log commands. */
  static String visible(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.replace("\r\n", "\n")
        .codePoints()
        .forEach(c -> shown.append(isHidden(c) ? "<U+%04X>".formatted(c) : Character.toString(c)));
    return LOG_COMMAND.matcher(shown).replaceAll("$0 ");
  }

  /** Returns "1 write" or "2 writes". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a JSON name such as "checks_failing" as words. */
  static String words(Object name) {
    return name.toString().replace('_', ' ');
  }

  private String wrap(String first, String next, String text) {
    int room =
        width == 0 ? Integer.MAX_VALUE : Math.max(20, Math.min(width, MAX_WIDTH) - next.length());
    StringBuilder out = new StringBuilder();
    for (String line : visible(text).split("\n", -1)) {
      int start = 0;
      do {
        int end = breakAt(line, start, room);
        out.append(((out.isEmpty() ? first : next) + line.substring(start, end)).stripTrailing());
        out.append('\n');
        start = end + 1;
      } while (start < line.length());
    }
    return LEADING_LOG_COMMAND.matcher(out).replaceAll("$0 ");
  }

  /** A word that is too long stays whole, because a broken link cannot be clicked. */
  private static int breakAt(String line, int start, int room) {
    if (line.length() - start <= room) {
      return line.length();
    }
    int space = line.lastIndexOf(' ', start + room);
    if (space <= start) {
      space = line.indexOf(' ', start + room);
    }
    return space < 0 ? line.length() : space;
  }

  private static boolean isHidden(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c != '\n' && c != '\t';
      // Several scripts and emoji need the two joiners.
      case Character.FORMAT -> c != 0x200C && c != 0x200D;
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
      default -> false;
    };
  }

  private String paint(String code, String text) {
    return color && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
