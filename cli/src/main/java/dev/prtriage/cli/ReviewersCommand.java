package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.model.RepoRef;
import dev.prtriage.result.ReviewerReport;
import dev.prtriage.result.TerminalOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "For each reviewer: its findings, how many were fixed, dismissed or ignored, and how many the checks doubted. It writes nothing. If a rate limit ends it, it reports on what it has read and exits with 2.",
    footer = {
      "  pr-triage reviewers",
      "  pr-triage reviewers acme/shop --last 100 --format markdown"
    })
final class ReviewersCommand extends TriageCommand {
  enum Format {
    TEXT,
    MARKDOWN,
    JSON;

    @Override
    public String toString() {
      return Spelling.nameOf(this);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "REPO",
      description = "A URL, owner/repo or gitlab:group/project. Default: the checkout's.")
  @Nullable String repository;

  @Option(
      names = "--last",
      paramLabel = "N",
      description = "How many of the newest pull requests to read. Default: ${DEFAULT-VALUE}.")
  int last = 30;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: text.")
  Format format = Format.TEXT;

  @Mixin final JudgeOptions.ForReading agent = new JudgeOptions.ForReading();

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    super.configure(builder, invocation);
    agent.configure(builder, invocation, new SavedFiles());
    if (agent.judgeLine() != null) {
      builder.concurrency(1); // Each head is fetched into the one checkout.
    }
  }

  @Override
  int run(Session session) {
    RepoRef repo = session.repository(repository);
    Terminal terminal = session.terminal();
    String activity = "Reading the pull requests of " + repo.path();
    ReviewerReport report =
        terminal.during(
            activity,
            () ->
                session
                    .client()
                    .pullRequests()
                    .reviewers(
                        repo,
                        last,
                        (result, done, total) ->
                            terminal.update(activity + ": " + done + " of " + total)));
    TerminalOptions options =
        TerminalOptions.builder().width(terminal.width()).color(terminal.style().color()).build();
    terminal.print(
        switch (format) {
          case TEXT -> report.hasFailed() ? "" : report.toTerminal(options);
          case MARKDOWN -> report.toMarkdown();
          case JSON -> report.toJson();
        });
    return session.exitCode(report);
  }
}
