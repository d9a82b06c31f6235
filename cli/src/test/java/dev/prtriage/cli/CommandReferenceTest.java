package dev.prtriage.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes docs/commands.md from what --help says. */
class CommandReferenceTest {
  private static final String OPENING =
      """
      <!-- Generated from --help. CONTRIBUTING.md says how to rewrite it. -->

      # Commands

      `pr-triage COMMAND --help` also has examples. Arguments that several commands share are [at the end](#shared-arguments).
      """;

  /** The commands that take each argument, by the argument's line in the page. */
  private final Map<String, Set<Subcommand>> takers = new LinkedHashMap<>();

  @Test
  void thePageSaysWhatTheHelpSays() throws IOException {
    for (Subcommand command : Subcommand.values()) {
      for (ArgSpec argument : spec(command).args()) {
        if (!argument.hidden() && !(argument instanceof OptionSpec option && option.usageHelp())) {
          takers
              .computeIfAbsent(line(argument), line -> EnumSet.noneOf(Subcommand.class))
              .add(command);
        }
      }
    }
    Map<Set<Subcommand>, String> lists = new LinkedHashMap<>();
    takers.forEach((line, commands) -> lists.merge(commands, line, String::concat));

    StringBuilder page = new StringBuilder(OPENING);
    for (Subcommand command : Subcommand.values()) {
      page.append(section(command, lists.remove(Set.of(command))));
    }
    page.append("\n## Shared arguments\n");
    List<Set<Subcommand>> widestFirst = new ArrayList<>(lists.keySet());
    widestFirst.sort((one, other) -> other.size() - one.size());
    for (Set<Subcommand> commands : widestFirst) {
      page.append("\n**" + names(commands) + "**\n\n" + lists.get(commands));
    }

    GeneratedFile.assertCurrent("commands.md", page.toString());
  }

  private static String section(Subcommand command, String ownArguments) {
    CommandSpec spec = spec(command);
    String usage =
        Stream.concat(
                Stream.of(command.toString()),
                spec.positionalParameters().stream().map(CommandReferenceTest::label))
            .collect(joining(" "));
    String about = command.summary() + ". " + prose(spec.usageMessage().description());
    return "\n## %s\n\n`%s`: %s\n%s"
        .formatted(command, usage, about.strip(), ownArguments == null ? "" : "\n" + ownArguments);
  }

  private static String label(ArgSpec parameter) {
    String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
    return parameter.arity().min() == 0 ? "[" + label + "]" : label;
  }

  private static String line(ArgSpec argument) {
    String name =
        argument instanceof OptionSpec option
            ? String.join(", ", option.names())
                + (option.arity().max() > 0 ? "=" + option.paramLabel() : "")
            : argument.paramLabel();
    return "- `" + name + "`: " + prose(argument.description()) + "\n";
  }

  private static String prose(String[] lines) {
    return String.join(" ", lines).replace("%n", " ").replaceAll("[*<]", "\\\\$0").strip();
  }

  private static String names(Set<Subcommand> commands) {
    Set<Subcommand> others = EnumSet.complementOf(EnumSet.copyOf(commands));
    return commands.size() > others.size()
        ? "All but " + names(others)
        : commands.stream().map(Subcommand::toString).collect(joining(", "));
  }

  private static CommandSpec spec(Subcommand command) {
    return Arguments.parser(command).getCommandSpec();
  }
}
