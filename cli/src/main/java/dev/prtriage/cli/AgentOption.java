package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.backlog.Reproducer;
import dev.prtriage.git.AgentPreset;
import dev.prtriage.git.CommandReproducer;
import dev.prtriage.policy.CodeCheckOptions;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a coding agent's command line. */
final class AgentOption {
  @Option(
      names = "--agent",
      paramLabel = "COMMAND",
      order = 100,
      description =
          "A coding agent's command line. Its prompt comes on standard input, or in the file that replaces {file}.")
  @Nullable String command;

  @Option(
      names = "--agent-timeout",
      paramLabel = "TIME",
      order = 101,
      description = "Limit for one call of the agent.")
  @Nullable Duration timeout;

  Optional<AgentPreset> preset(Invocation invocation) {
    return words()
        .map(words -> AgentPreset.of(words).withEnvironment(invocation.environment()))
        .map(preset -> timeout == null ? preset : preset.withTimeout(timeout));
  }

  Optional<Reproducer> reproducer(Invocation invocation) {
    return words()
        .map(words -> CommandReproducer.of(words).withEnvironment(invocation.environment()))
        .map(agent -> agent.withFolder(invocation.checkout().root()))
        .map(agent -> timeout == null ? agent : agent.withTimeout(timeout));
  }

  /** Lets the agent, if there is one, judge each open finding. */
  void addValidator(TriageBuilder builder, Invocation invocation) {
    preset(invocation)
        .ifPresent(
            preset -> {
              builder.validator(preset.validator());
              if (timeout != null) {
                builder.codeCheck(CodeCheckOptions.builder().validatorTimeout(timeout).build());
              }
            });
  }

  private Optional<String[]> words() {
    return Optional.ofNullable(command)
        .map(line -> CommandWords.split(line).toArray(String[]::new));
  }
}
