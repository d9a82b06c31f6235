package dev.prtriage.cli;

import dev.prtriage.result.FindingQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The option that chooses findings by a query. A mistake in it is found before any read. */
final class WhereOption {
  static final String SYNTAX =
      "Terms that must all hold, of severity:, reviewer:, path:, category:, action:, state: and is: (bot, person, likely-fixed, remark, my-turn). A comma is \"or\" and a dash \"not\", as in 'severity:<=minor -path:docs/**'.";

  @Option(
      names = "--where",
      paramLabel = "QUERY",
      order = 10,
      parameterConsumer = NextArgument.class,
      description = "Only the findings that match. " + SYNTAX)
  List<FindingQuery> queries = new ArrayList<>();

  boolean isGiven() {
    return !queries.isEmpty();
  }

  FindingQuery query() {
    return queries.stream().reduce(FindingQuery.ALL, FindingQuery::and);
  }

  /** By itself, picocli would take "-severity:major" for the option -s. */
  static final class NextArgument implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // The type is picocli's.
    public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
      try {
        FindingQuery query = FindingQuery.parse(rest.isEmpty() ? "" : rest.pop());
        option.<List<FindingQuery>>getValue().add(query);
      } catch (IllegalArgumentException e) {
        throw new ParameterException(command.commandLine(), e.getMessage(), e);
      }
    }
  }
}
