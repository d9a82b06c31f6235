package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.internal.text.MarkdownScanner;
import java.util.ArrayList;
import java.util.List;

/**
 * The start of a description, in its parts.
 *
 * @param lines the prose as it shows, trimmed, without empty lines
 * @param hidden the HTML comments, where templates keep their instructions
 * @param code the fenced blocks
 */
public record Body(List<String> lines, List<String> hidden, List<String> code) {
  private static final int LONGEST = 65_536;
  private static final int LONGEST_LINE = 2000;

  public static Body of(String markdown) {
    Body body = new Body(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    StringBuilder prose = new StringBuilder();
    for (MarkdownScanner.Part part : MarkdownScanner.scan(start(markdown))) {
      switch (part.kind()) {
        case PROSE -> prose.append(part.text());
        case HIDDEN -> body.hidden.add(part.text());
        case CODE -> {
          body.code.add(part.text());
          prose.append("\n```\n");
        }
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
  public static String start(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }

  String prose() {
    return String.join("\n", lines);
  }
}
