package dev.prtriage.cli;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.pulls.SummaryPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "It edits its comment in place, and writes nothing if nothing changed. Open findings do not make it fail: for that, use pr-triage gate.",
    footer = {"  pr-triage publish", "  pr-triage publish 12 --trust-writers --status --yes"})
final class PublishCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = {"-s", "--severity"},
      paramLabel = "LEVEL",
      description = "The verdict fails at this or worse: ${COMPLETION-CANDIDATES}. Default: major.")
  Severity severity = Severity.MAJOR;

  @Option(
      names = "--status",
      description = "Also set the status " + CommitStatus.SUMMARY + " on the commit that was read.")
  boolean status;

  @Mixin final SignatureOption signature = new SignatureOption();
  @Mixin final Approval approval = new Approval();

  @Override
  int run(Session session) {
    SummaryPlan plan = SummaryPlan.propose(session.triage(reference)).withFloor(severity);
    return approval.apply(session, status ? plan.withCommitStatus() : plan, signature.options());
  }
}
