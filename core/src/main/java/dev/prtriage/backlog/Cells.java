package dev.prtriage.backlog;

import dev.prtriage.internal.text.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts text in a table's cells so that it shows as it is, and reads back the same. */
final class Cells {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\|<]");
  private static final Pattern SPECIAL_IN_LABEL = Pattern.compile("[\\\\|<,`*\\[]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\|<,`*\\[_])|(?i:<br ?/?>)");

  private Cells() {}

  static String ofText(String text) {
    return SPECIAL
        .matcher(PlainText.clean(text).strip())
        .replaceAll("\\\\$0")
        .replace("\n", "<br>");
  }

  static String ofLabels(List<String> labels) {
    return labels.stream()
        .map(label -> SPECIAL_IN_LABEL.matcher(label.replaceAll("\\R", " ")).replaceAll("\\\\$0"))
        .collect(Collectors.joining(", "));
  }

  static String toText(String cell) {
    return ESCAPE.matcher(cell).replaceAll(match -> match.group(1) == null ? "\n" : "$1");
  }

  /** People put labels in backticks out of habit. */
  static List<String> toLabels(String cell) {
    return split(cell, ',').stream()
        .map(
            label ->
                label.length() > 1 && label.startsWith("`") && label.endsWith("`")
                    ? label.substring(1, label.length() - 1)
                    : label)
        .map(Cells::toText)
        .filter(label -> !label.isBlank())
        .toList();
  }

  /** Splits at each separator that is not escaped, and trims the parts. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == separator) {
        parts.add(text.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(text.substring(start));
    return parts.stream().map(part -> part.replace('\u00A0', ' ').strip()).toList();
  }
}
