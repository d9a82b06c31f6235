package dev.prtriage.cli;

import dev.prtriage.backlog.Reproducer;
import dev.prtriage.git.AgentPreset;
import dev.prtriage.git.CommandReproducer;
import dev.prtriage.git.GitCheckout;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a coding agent's command line. */
class AgentOption {
  private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(10);

  @Option(
      names = "--agent",
      paramLabel = "COMMAND",
      order = 100,
      description =
          "claude, codex, gemini, aider, or a coding agent's command line. Its prompt comes on standard input, or in the file that replaces {file}.")
  @Nullable String command;

  @Option(
      names = "--agent-timeout",
      paramLabel = "TIME",
      order = 101,
      description = "Limit for one call of the agent. Default: 10m.")
  Duration timeout = USUAL_TIMEOUT;

  final Optional<AgentPreset> preset(Invocation invocation) {
    return Optional.ofNullable(command).map(line -> preset(line, invocation));
  }

  final AgentPreset preset(String line, Invocation invocation) {
    return AgentPreset.of(words(line, invocation))
        .withEnvironment(invocation.environment())
        .withTimeout(timeout);
  }

  final Optional<Reproducer> reproducer(Invocation invocation) {
    return Optional.ofNullable(command)
        .map(line -> CommandReproducer.of(words(line, invocation)))
        .map(agent -> agent.withEnvironment(invocation.environment()).withTimeout(timeout))
        .flatMap(agent -> invocation.findCheckout().map(GitCheckout::root).map(agent::withFolder));
  }

  private static String[] words(String line, Invocation invocation) {
    String[] words =
        AgentPreset.commandOf(line.strip())
            .orElseGet(() -> CommandWords.split(line))
            .toArray(String[]::new);
    // The agent runs in another folder, where ./judge.sh is missing, or is the pull request's.
    if (words[0].contains("/") && Files.isRegularFile(invocation.path(words[0]))) {
      words[0] = invocation.path(words[0]).toAbsolutePath().toString();
    }
    return words;
  }
}
