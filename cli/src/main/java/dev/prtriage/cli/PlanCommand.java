package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "The plan is a Markdown file with a proposed decision for each finding. Nothing is written to the forge.",
    footer = {
      "  pr-triage plan -o ../plan.md",
      "  pr-triage plan acme/shop#12 --agent claude > ../plan.md"
    })
final class PlanCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Mixin final WhereOption where = new WhereOption();
  @Mixin final PlanFile file = new PlanFile();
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
      Plan plan = Plan.propose(session.narrow(result, where.query()));
      file.write(
          session.invocation(),
          plan.toMarkdown(),
          ApplyCommand.changesCode(plan) ? "pr-triage fix --plan" : "pr-triage apply");
    }
    return session.exitCode(result);
  }
}
