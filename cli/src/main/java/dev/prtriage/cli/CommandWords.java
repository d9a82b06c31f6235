package dev.prtriage.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a command line into words as a shell would, but expands nothing. */
final class CommandWords {
  private static final Set<String> OPERATORS =
      Set.of("|", "||", "&&", "&", ";", "<", ">", ">>", "2>&1");
  private static final Pattern PIECE =
      Pattern.compile(
          "(?s)\\G(?:(\\s++)|'([^']*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\([\\s'\"\\\\])|([^\\s'\"\\\\]++|\\\\))");

  private CommandWords() {}

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    Matcher piece = PIECE.matcher(line);
    int end = 0;
    boolean inWord = false;
    while (piece.find()) {
      end = piece.end();
      if (OPERATORS.contains(piece.group())) {
        throw new IllegalArgumentException(
            "No shell reads \""
                + line
                + "\". For "
                + piece.group()
                + ", write sh -c '...' around it.");
      }
      if (piece.group(1) == null) {
        words.add((inWord ? words.remove(words.size() - 1) : "") + unquoted(piece));
      }
      inWord = piece.group(1) == null;
    }
    if (end < line.length()) {
      throw new IllegalArgumentException("A quote is not closed in the command: " + line);
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException(
          "A command cannot be empty. Give a program and its arguments.");
    }
    return words;
  }

  private static String unquoted(Matcher piece) {
    if (piece.group(3) != null) {
      return piece.group(3).replaceAll("\\\\([\"\\\\])", "$1");
    }
    return Stream.of(piece.group(2), piece.group(4), piece.group(5))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }
}
