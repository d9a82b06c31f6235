package dev.prtriage.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Shows a text that is longer than the screen through {@code $PAGER}, as git does. */
final class Pager {
  /** The shell's exit codes for a program that it could not start. */
  private static final int CANNOT_RUN = 126;

  private static final int NOT_FOUND = 127;

  private static final String USUAL = "command -v less >/dev/null || exit 127; less";

  private Pager() {}

  static void print(Invocation invocation, String text) {
    Terminal terminal = invocation.terminal();
    String pager = invocation.environment().getOrDefault("PAGER", USUAL).strip();
    boolean fits = terminal.height() == 0 || text.lines().count() < terminal.height();
    if (fits || pager.isEmpty() || !terminal.canAsk() || !page(pager, text, invocation)) {
      terminal.print(text);
    }
  }

  private static boolean page(String pager, String text, Invocation invocation) {
    ProcessBuilder builder =
        new UserPrograms(invocation)
            .shell(pager)
            .redirectOutput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    Map<String, String> environment = builder.environment();
    environment.putIfAbsent("LESS", "FRX");
    environment.putIfAbsent("LESSCHARSET", "utf-8");
    Process process;
    try {
      process = builder.start();
    } catch (IOException noShell) {
      return false;
    }
    // Ctrl-C ends this JVM but not less, which must give the terminal back before the shell's
    // prompt.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> process.onExit().join()));
    try (OutputStream input = process.getOutputStream()) {
      input.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException quitEarly) {
      // The user has seen enough, or the exit code says that there is no such program.
    }
    int code = process.onExit().join().exitValue();
    return code != CANNOT_RUN && code != NOT_FOUND;
  }
}
