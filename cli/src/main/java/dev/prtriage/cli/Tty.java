package dev.prtriage.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Which of the standard streams are terminals, and what that terminal can show.
 *
 * @param width its columns; 0 where text should not be wrapped
 */
record Tty(boolean input, boolean output, boolean error, int width, boolean color) {
  static final Tty NONE = new Tty(false, false, false, 0, false);

  /** Java cannot ask about each stream. The launcher has the same line, and spares us the shell. */
  private static final String PROBE =
      "n=0; [ -t 0 ] && n=1; [ -t 1 ] && n=$((n+2)); [ -t 2 ] && n=$((n+4)); exit $n";

  static Tty detect(Map<String, String> environment) {
    Integer told = Integer.getInteger("prtriage.terminals");
    int streams = told != null ? told : probe();
    if ((streams & 6) == 0) {
      return NONE;
    }
    return of(streams, environment, Tty::askWidth);
  }

  /** Takes the bits 1, 2 and 4 for standard input, output and error. */
  static Tty of(int streams, Map<String, String> environment, Supplier<String> measuredWidth) {
    String columns = environment.getOrDefault("COLUMNS", "");
    if (!isWidth(columns)) {
      columns = measuredWidth.get();
    }
    return new Tty(
        (streams & 1) != 0,
        (streams & 2) != 0,
        (streams & 4) != 0,
        isWidth(columns) ? Integer.parseInt(columns) : 80,
        environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM")));
  }

  private static boolean isWidth(String text) {
    return text.matches("[1-9]\\d{0,3}");
  }

  @SuppressWarnings("SystemConsoleNull") // Only where there is no shell to ask.
  private static int probe() {
    try {
      return new ProcessBuilder("/bin/sh", "-c", PROBE)
          .inheritIO()
          .start()
          .onExit()
          .join()
          .exitValue();
    } catch (IOException noShell) {
      return System.console() == null ? 0 : 7;
    }
  }

  private static String askWidth() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String size =
          new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      return size.substring(size.indexOf(' ') + 1);
    } catch (IOException noStty) {
      return "";
    }
  }
}
