package dev.prtriage.cli;

import java.security.Security;
import java.util.List;
import java.util.Objects;

/** Runs one command, and turns whatever goes wrong into a message and exit code 2. */
public final class Main {
  private Main() {}

  /** Runs the command that the arguments name, and exits with its code. */
  public static void main(String[] args) {
    // The first request waits for these, so they load while the client is set up.
    Thread providers = new Thread(Security::getProviders, "pr-triage-providers");
    providers.setDaemon(true);
    providers.start();
    System.exit(run(Invocation.ofThisProcess(), List.of(args)));
  }

  static int run(Invocation invocation, List<String> args) {
    Terminal terminal = invocation.terminal();
    try {
      return dispatch(invocation, args);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      // Left to the JVM, these would exit with 1, which reads as a gate's "no".
      if (!Errors.isClosedPipe(e)) {
        terminal.error(Errors.describe(e));
      }
      if (!invocation.variable("PR_TRIAGE_DEBUG").isEmpty()) {
        terminal.note(Errors.stackTrace(e));
      }
      return ExitCode.FAILED;
    }
  }

  static String version() {
    return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "dev");
  }

  private static int dispatch(Invocation invocation, List<String> args) {
    if (args.isEmpty()) {
      invocation.terminal().note(Subcommand.overview());
      return ExitCode.FAILED;
    }
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "--version", "-V", "version" ->
          invocation.terminal().print("pr-triage " + version() + "\n");
      case "--help", "-h", "help" -> {
        if (!rest.isEmpty() && !rest.get(0).startsWith("-") && !rest.get(0).equals("help")) {
          return dispatch(invocation, List.of(rest.get(0), "--help"));
        }
        invocation.terminal().print(Subcommand.overview());
      }
      default -> {
        return Arguments.run(Subcommand.named(args.get(0)), rest, invocation);
      }
    }
    return ExitCode.OK;
  }
}
