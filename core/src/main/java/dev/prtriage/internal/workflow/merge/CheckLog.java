package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.text.PlainText;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A CI log as plain lines, without colours, time stamps, fold markers and the clean-up after the
 * failure.
 */
record CheckLog(List<String> lines) {
  private static final int MAX_CHARACTERS = 2_000_000;
  private static final int MAX_LINE = 400;
  private static final int MAX_EXCERPT = 3000;
  private static final int LINES_BEFORE = 3;
  private static final int EXCERPT_LINES = 30;
  private static final String ERROR_MARK = "##[error]";
  private static final Pattern DECORATION =
      Pattern.compile(
          "\\e\\[[0-9;?]{0,40}[A-Za-z]|^\\uFEFF?\\d{4}-\\d\\d-\\d\\dT[\\d:.]{8,20}Z(?: \\d\\d[OE]\\+?)? ?"
              + "|section_(?:start|end):\\d{1,12}:\\S{1,100}|##\\[(?:end)?group\\]");

  static CheckLog of(String log) {
    List<String> lines =
        log.substring(Math.max(0, log.length() - MAX_CHARACTERS))
            .lines()
            .map(
                line ->
                    DECORATION
                        .matcher(PlainText.shorten(line, MAX_LINE))
                        .replaceAll("")
                        .stripTrailing())
            .filter(line -> !line.isEmpty())
            .toList();
    for (int last = lines.size() - 1; last >= 0; last--) {
      if (lines.get(last).startsWith(ERROR_MARK + "Process completed")) {
        return new CheckLog(lines.subList(0, last + 1));
      }
    }
    return new CheckLog(lines);
  }

  /** Returns a line with the few before it, where tools name the file, and those after it. */
  List<String> around(int line) {
    int from = Math.max(0, line - LINES_BEFORE);
    return lines.subList(from, Math.min(lines.size(), from + EXCERPT_LINES));
  }

  List<String> tail() {
    return lines.subList(Math.max(0, lines.size() - EXCERPT_LINES), lines.size());
  }

  static String excerpt(List<String> lines) {
    return PlainText.shorten(PlainText.clean(String.join("\n", lines)), MAX_EXCERPT);
  }
}
