package dev.prtriage.cli;

import dev.prtriage.fix.FixOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for running a pull request's tests. */
class TestOptions {
  @Option(
      names = "--test",
      paramLabel = "COMMAND",
      order = 300,
      description = "The test command. Default: found from the project's files.")
  @Nullable String test;

  @Option(
      names = "--check",
      paramLabel = "COMMAND",
      order = 301,
      description = "A lint or build command to run as well.")
  List<String> checks = new ArrayList<>();

  @Option(
      names = "--test-timeout",
      paramLabel = "TIME",
      order = 302,
      description = "Limit for one run of these. Default: 15m.")
  Duration timeout = FixOptions.defaults().commandTimeout();

  @Option(
      names = "--trust-own",
      order = 303,
      description = "Run code that the screen would hold back, if all its commits are yours.")
  boolean trustOwn;

  @Option(
      names = "--trust-commit",
      paramLabel = "SHA",
      order = 304,
      description = "Run this commit, which you have read, although the screen asks for a review.")
  @Nullable String trustedCommit;

  FixOptions.Builder builder(Session session) {
    return FixOptions.builder()
        .testCommand(test == null ? List.of() : CommandWords.split(test))
        .checkCommands(checks.stream().map(CommandWords::split).toList())
        .commandTimeout(timeout)
        .trustOwnCommits(trustOwn)
        .trustedCommit(trustedCommit)
        .progress(session.terminal()::progress);
  }
}
