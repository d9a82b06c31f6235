package dev.prtriage.cli;

import dev.prtriage.TriageClient;
import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.backlog.Reproducer;
import dev.prtriage.git.AgentPreset;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "It prints a table to edit, and writes nothing without --apply. An agent labels, may propose new areas and priorities, and in a checkout tries to reproduce each issue. That runs other people's steps, so give it a sandbox.",
    footer = {
      "  pr-triage backlog acme/shop -o backlog.md",
      "  pr-triage backlog --apply backlog.md",
      "  pr-triage backlog --agent claude --max-issues 5"
    })
final class BacklogCommand extends ForgeCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "REPO",
      description = "A URL, owner/repo or gitlab:group/project. Default: the checkout's.")
  @Nullable String repository;

  @Option(names = "--apply", paramLabel = "FILE", description = "Write what an edited table says.")
  @Nullable String table;

  @Option(
      names = "--min-confidence",
      paramLabel = "N",
      description = "Propose a label from this confidence, of 100. Default: ${DEFAULT-VALUE}.")
  int minimumConfidence = BacklogOptions.defaults().minimumConfidence();

  @Option(
      names = "--max-issues",
      paramLabel = "N",
      description =
          "How many issues the agent tries to reproduce, the oldest; 0 to only label. Default: ${DEFAULT-VALUE}.")
  int maxIssues = 20;

  @Mixin final PlanFile file = new PlanFile();
  @Mixin final AgentOption agent = new AgentOption();
  @Mixin final SignatureOption signature = new SignatureOption();
  @Mixin final Approval approval = new Approval();

  @Override
  int run(Session session) {
    TriageClient client = session.client();
    if (table != null) {
      BacklogPlan plan = BacklogPlan.fromMarkdown(session.invocation().readBytes(table));
      if (repository != null) {
        throw new IllegalArgumentException(
            "The table names its repository. With --apply, give none.");
      }
      return approval.apply(session, plan, signature.options());
    }
    if (approval.format == Output.Format.JSON && file.name != null) {
      throw new IllegalArgumentException(
          "--output is for the table. To save the JSON, redirect it.");
    }
    RepoRef ref = session.repository(repository);
    if (agent.command != null && maxIssues > 0 && session.invocation().findCheckout().isEmpty()) {
      session.terminal().hint("This folder is in no git checkout, so the agent only labels.");
    }
    BacklogOptions options =
        BacklogOptions.builder()
            .minimumConfidence(minimumConfidence)
            .maxReproductions(maxIssues)
            .labeller(agent.preset(session.invocation()).map(AgentPreset::labeller).orElse(null))
            .reproducer(
                agent
                    .reproducer(session.invocation())
                    .map(one -> reporting(one, session))
                    .orElse(null))
            .build();
    BacklogReport report =
        session
            .terminal()
            .during("Reading the backlog of " + ref.path(), () -> client.backlog(ref, options));
    if (approval.format == Output.Format.JSON) {
      session.terminal().print(report.toJson());
    } else if (report.status() == Status.OK || report.status() == Status.PARTIAL) {
      session.terminal().hint(report.summary());
      file.write(
          session.invocation(),
          BacklogPlan.propose(report).toMarkdown(),
          "pr-triage backlog --apply");
    }
    return session.exitCode(report);
  }

  private static Reproducer reporting(Reproducer reproducer, Session session) {
    return (issue, comments) -> {
      session.terminal().progress("Trying " + issue.key() + " " + Style.oneLine(issue.title()));
      return reproducer.reproduce(issue, comments);
    };
  }
}
