package dev.prtriage.cli;

import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "It changes no code: for that, use pr-triage fix --plan. Applying a plan again writes only what is missing.",
    footer = {"  pr-triage apply ../plan.md", "  pr-triage apply ../plan.md --yes --format json"})
final class ApplyCommand extends TriageCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A plan from pr-triage plan, or - for standard input.")
  String file = "";

  @Mixin final ReplyOptions.ForPlans replies = new ReplyOptions.ForPlans();
  @Mixin final VerbatimOption verbatim = new VerbatimOption();
  @Mixin final Approval approval = new Approval();

  static boolean changesCode(Plan plan) {
    return !plan.tasks().isEmpty()
        || plan.entries().stream().anyMatch(entry -> entry.decision().kind() == Decision.Kind.FIX);
  }

  @Override
  int run(Session session) {
    Plan plan = Plan.fromMarkdown(session.invocation().readBytes(file));
    int code = approval.apply(session, plan, verbatim.addTo(replies.options()));
    if (changesCode(plan)) {
      session.terminal().hint("To make the plan's fixes, run: pr-triage fix --plan " + file);
    }
    return code;
  }
}
