package dev.prtriage.internal.workflow.backlog;

import java.util.ArrayList;
import java.util.List;

/**
 * The start of a description, in its parts.
 *
 * @param lines the prose as it shows, trimmed, without empty lines
 * @param hidden the HTML comments, where templates keep their instructions
 * @param code the fenced blocks
 */
record Body(List<String> lines, List<String> hidden, List<String> code) {
  private static final int LONGEST = 65_536;
  private static final int LONGEST_LINE = 2000;

  static Body of(String markdown) {
    Body body = new Body(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    String text = start(markdown);
    StringBuilder prose = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.startsWith("<!--", at)) {
        at = cut(text, at + 4, "-->", body.hidden);
      } else if (text.startsWith("```", at) || text.startsWith("~~~", at)) {
        at = cut(text, at + 3, text.substring(at, at + 3), body.code);
        prose.append("\n```\n");
      } else {
        prose.append(text.charAt(at++));
      }
    }
    prose
        .toString()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .forEach(line -> body.lines.add(line.substring(0, Math.min(line.length(), LONGEST_LINE))));
    return body;
  }

  /** Returns as much of a text as is looked at. */
  static String start(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }

  private static int cut(String text, int from, String closing, List<String> parts) {
    int end = text.indexOf(closing, from);
    parts.add(text.substring(from, end < 0 ? text.length() : end));
    return end < 0 ? text.length() : end + closing.length();
  }

  String prose() {
    return String.join("\n", lines);
  }
}
