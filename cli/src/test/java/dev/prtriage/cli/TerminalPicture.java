package dev.prtriage.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws a terminal's coloured text as SVG. */
final class TerminalPicture {
  private static final int CELL_WIDTH = 8;
  private static final int LINE_HEIGHT = 17;
  private static final int MARGIN = 16;

  /** A change of style, or a run of text. */
  private static final Pattern PIECE = Pattern.compile("\\e\\[([\\d;]*)m|([^\\e]+)");

  private static final Map<String, String> STYLES =
      Map.of(
          "1", " font-weight=\"bold\"",
          "2", " opacity=\"0.6\"",
          "31", " fill=\"#ff7b72\"",
          "32", " fill=\"#7ee787\"",
          "33", " fill=\"#e3b341\"",
          "34", " fill=\"#79c0ff\"",
          "35", " fill=\"#d2a8ff\"",
          "36", " fill=\"#56d4dd\"");

  private TerminalPicture() {}

  static String draw(String screen, int columns) {
    List<String> lines = screen.replace("\r", "").lines().toList();
    StringBuilder texts = new StringBuilder();
    for (int row = 0; row < lines.size(); row++) {
      drawLine(lines.get(row), MARGIN + (row + 1) * LINE_HEIGHT, texts);
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" xml:space="preserve"
             font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13.3" fill="#e6edf3">
        <rect width="100%%" height="100%%" rx="8" fill="#0d1117"/>
        %s</svg>
        """
        .formatted(
            columns * CELL_WIDTH + 2 * MARGIN, lines.size() * LINE_HEIGHT + 2 * MARGIN, texts);
  }

  /** Each run is placed by its column, so the picture holds in any font. */
  private static void drawLine(String line, int y, StringBuilder svg) {
    int column = 0;
    String codes = "";
    for (Matcher piece = PIECE.matcher(line); piece.find(); ) {
      codes = Objects.requireNonNullElse(piece.group(1), codes);
      String text = piece.group(2);
      if (text != null) {
        svg.append("<text x=\"%s\" y=\"%s\"".formatted(MARGIN + column * CELL_WIDTH, y));
        for (String code : codes.split(";", -1)) {
          svg.append(STYLES.getOrDefault(code, ""));
        }
        svg.append('>').append(text.replace("&", "&amp;").replace("<", "&lt;")).append("</text>\n");
        column += text.length();
      }
    }
  }
}
