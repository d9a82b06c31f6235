package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(footer = {"  pr-triage show a1b2c3d4", "  pr-triage show a1b2 e5f6 --pr acme/shop#12"})
final class ShowCommand extends TriageCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "ID",
      description = "A finding's id, or its first four or more digits.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--pr", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Mixin final SavedFiles saved = new SavedFiles();
  @Mixin final JudgeOptions.ForReading agent = new JudgeOptions.ForReading();

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    super.configure(builder, invocation);
    agent.configure(builder, invocation, saved);
  }

  @Override
  int run(Session session) {
    TriageResult result = saved.triage(session, reference);
    if (!result.hasFailed()) {
      String markdown =
          ids.stream()
              .flatMap(id -> Stream.of(id.split(",")))
              .map(id -> Session.finding(result, id).id())
              .map(session.invocation().isInCi() ? result::toDetail : result::toExactDetail)
              .collect(Collectors.joining("\n"));
      Terminal terminal = session.terminal();
      terminal.print(
          terminal.isOutputATerminal()
              ? MarkdownPainter.paint(markdown, terminal.style())
              : markdown);
    }
    return session.exitCode(result);
  }
}
