package dev.prtriage.cli;

import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.merge.StatusReport;
import dev.prtriage.model.RepoRef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Shows each with its open findings, whose turn it is, and the next action. Exits with 2 if one could not be read, after showing the others.",
    footer = {"  pr-triage status", "  pr-triage status acme/shop gitlab:acme/till --format json"})
final class StatusCommand extends TriageCommand {
  @Parameters(
      paramLabel = "REPO",
      description =
          "A URL, owner/repo or gitlab:group/project. Default: every repository of each forge that has a token.")
  List<String> repositories = new ArrayList<>();

  @Mixin final MergeRules rules = new MergeRules();
  @Mixin final Output output = new Output();

  @Override
  int run(Session session) {
    StatusReport report = read(session, repositories, rules.options());
    output.print(session, report, style -> StatusText.of(report, style));
    return session.exitCode(report);
  }

  static StatusReport read(Session session, List<String> named, ReadinessOptions options) {
    List<RepoRef> repos =
        Stream.concat(
                Stream.ofNullable(session.namedRepo()), named.stream().map(session::repository))
            .toList();
    Terminal terminal = session.terminal();
    return terminal.during(
        "Reading your pull requests",
        () ->
            session
                .client()
                .merging()
                .status(
                    repos,
                    options,
                    (row, done, total) ->
                        terminal.update("Read " + done + " of " + total + " pull requests")));
  }
}
