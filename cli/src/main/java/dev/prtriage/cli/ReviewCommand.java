package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.git.HeadExport;
import dev.prtriage.model.PrRef;
import dev.prtriage.pulls.DiffReviewer;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.ProposedReview;
import dev.prtriage.result.TerminalOptions;
import dev.prtriage.result.TriageResult;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "With --agent, the agent reads the diff. Its points are checked and merged with what others said, and those that are new are posted as one review, after your yes.",
    footer = {
      "  pr-triage review 12 --approve",
      "  pr-triage review 12 --request-changes --body \"This needs a test.\"",
      "  pr-triage review 12 --agent claude --dry-run"
    })
final class ReviewCommand extends OperationCommand.WithBody {
  @Option(
      names = {"-a", "--approve"},
      description = "Approve the head.")
  boolean approve;

  @Option(
      names = {"-r", "--request-changes"},
      description = "Request changes, with a text.")
  boolean requestChanges;

  @Mixin final JudgeOptions.ForReading agent = new JudgeOptions.ForReading();
  @Mixin final ReadingOptions reading = new ReadingOptions();

  private @Nullable DiffReviewer reviewer;

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    super.configure(builder, invocation);
    String line = agent.command;
    // A settings file may name an agent for every command, so a verdict of your own comes first.
    if (line == null || approve || requestChanges) {
      return;
    }
    if (body.read(invocation).isPresent()) {
      throw new IllegalArgumentException(
          "An agent's review has its own text. With --body, give --approve or --request-changes.");
    }
    reading.configure(builder, invocation);
    agent.configureChecks(builder);
    HeadExport export = agent.export(builder, invocation, agent.trustedCommit);
    reviewer =
        agent
            .preset(line, invocation)
            .withValidator(agent.validator(line, invocation, export))
            .reviewer();
    if (agent.judge != null) {
      agent.addJudge(builder, invocation, export);
    }
  }

  @Override
  List<Operation> operations(Invocation invocation) {
    if (approve == requestChanges) {
      throw new IllegalArgumentException(
          "Give either --approve or --request-changes, or have --agent review.");
    }
    return List.of(
        approve
            ? Operation.approve(body.read(invocation).orElse(""))
            : Operation.requestChanges(body.require(invocation)));
  }

  @Override
  int run(Session session) {
    return reviewer == null ? super.run(session) : runAgent(session, reviewer);
  }

  private int runAgent(Session session, DiffReviewer reviewer) {
    Terminal terminal = session.terminal();
    PrRef ref = session.pullRequest(reference);
    ProposedReview review =
        terminal.during(
            "Reviewing " + ref.shortForm(),
            () -> session.client().pullRequests().review(ref, reviewer));
    boolean json = approval.format == Output.Format.JSON;
    if (json && (approval.dryRun || review.error() != null)) {
      terminal.print(review.toJson());
      return session.exitCode(review);
    }
    if (!json && !review.result().hasFailed()) {
      terminal.print(
          findings(review.result(), terminal) + "\nVerdict: " + review.verdict() + "\n\n");
    }
    // The agent's words are nobody's own, so they are never posted verbatim.
    return review.error() != null
        ? session.exitCode(review)
        : approval.apply(session, review, signature.options());
  }

  private static String findings(TriageResult result, Terminal terminal) {
    return terminal.isOutputATerminal()
        ? result.toTerminal(
            TerminalOptions.builder()
                .width(terminal.width())
                .color(terminal.style().color())
                .build())
        : result.toCompact();
  }
}
