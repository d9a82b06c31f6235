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
 * @param height its lines; 0 if unknown
 */
record Tty(boolean input, boolean output, boolean error, int width, int height, boolean color) {
  static final Tty NONE = new Tty(false, false, false, 0, 0, false);

  /** Java cannot ask about each stream. The launcher has the same line, and spares us the shell. */
  private static final String PROBE =
      "n=0; [ -t 0 ] && n=1; [ -t 1 ] && n=$((n+2)); [ -t 2 ] && n=$((n+4)); exit $n";

  static Tty detect(Map<String, String> environment) {
    Integer told = Integer.getInteger("prtriage.terminals");
    int streams = told != null ? told : probe();
    if ((streams & 6) == 0) {
      return NONE;
    }
    return of(streams, environment, Tty::askSize);
  }

  /** Takes the bits 1, 2 and 4 for standard input, output and error, and a size such as "24 80". */
  static Tty of(int streams, Map<String, String> environment, Supplier<String> measuredSize) {
    String columns = environment.getOrDefault("COLUMNS", "");
    String lines = environment.getOrDefault("LINES", "");
    if (!isSize(columns) || !isSize(lines)) {
      String size = measuredSize.get();
      int space = size.indexOf(' ');
      columns = isSize(columns) ? columns : size.substring(space + 1);
      lines = isSize(lines) ? lines : size.substring(0, Math.max(0, space));
    }
    return new Tty(
        (streams & 1) != 0,
        (streams & 2) != 0,
        (streams & 4) != 0,
        isSize(columns) ? Integer.parseInt(columns) : 80,
        isSize(lines) ? Integer.parseInt(lines) : 0,
        environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM")));
  }

  private static boolean isSize(String text) {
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

  private static String askSize() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException noStty) {
      return "";
    }
  }
}
