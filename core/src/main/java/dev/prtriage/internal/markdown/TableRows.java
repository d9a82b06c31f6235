package dev.prtriage.internal.markdown;

import java.util.List;
import java.util.regex.Pattern;

/** The cells of a table's rows, as Markdown. */
public final class TableRows {
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern ROW = Pattern.compile("<tr\\b[^<>]*+>");
  private static final Pattern CELL = Pattern.compile("<td\\b[^<>]*+>");

  private TableRows() {}

  /** Reads a paragraph that is a Markdown table. The two header rows are among the rows. */
  public static List<List<String>> ofMarkdown(String paragraph) {
    return paragraph
        .lines()
        .filter(line -> line.startsWith("|"))
        .map(line -> BAR.splitAsStream(line.substring(1)).map(String::strip).toList())
        .toList();
  }

  /** Returns the text around an HTML table. */
  public static String withoutHtml(String text) {
    int start = text.indexOf("<table");
    int end = text.lastIndexOf("</table>");
    return start < 0 || end < start ? text : text.substring(0, start) + text.substring(end + 8);
  }

  public static List<List<String>> ofHtml(String html) {
    return ROW.splitAsStream(html)
        .skip(1)
        .map(
            row ->
                CELL.splitAsStream(row)
                    .skip(1)
                    .map(cell -> cell.split("</td>", 2)[0].strip())
                    .toList())
        .toList();
  }
}
