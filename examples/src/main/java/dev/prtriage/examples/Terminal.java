package dev.prtriage.examples;

import dev.prtriage.result.TerminalOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Finds out how wide the terminal is, and whether it takes colour. */
final class Terminal {

  private Terminal() {}

  @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 alone give a console for a pipe too.
  static TerminalOptions options() {
    boolean interactive = System.console() != null;
    TerminalOptions.Builder options =
        TerminalOptions.builder()
            .color(
                interactive
                    && System.getenv("NO_COLOR") == null
                    && !"dumb".equals(System.getenv("TERM")));
    String columns =
        Objects.requireNonNullElseGet(
            System.getenv("COLUMNS"), () -> interactive ? columnsFromStty() : "");
    if (columns.matches("[1-9]\\d{0,3}")) {
      options.width(Integer.parseInt(columns));
    }
    return options.build();
  }

  private static String columnsFromStty() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size").redirectInput(ProcessBuilder.Redirect.INHERIT).start();
      String rowsAndColumns =
          new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      return rowsAndColumns.substring(rowsAndColumns.indexOf(' ') + 1);
    } catch (IOException noStty) {
      return "";
    }
  }
}
