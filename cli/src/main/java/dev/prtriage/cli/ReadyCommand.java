package dev.prtriage.cli;

import dev.prtriage.merge.Readiness;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Exits with 0 if it may merge, with 1 if not, and with 2 if not everything could be read.",
    footer = {
      "  pr-triage ready",
      "  pr-triage ready 12 --wait --wait-limit 30m",
      "  pr-triage ready --ignore-check review-gate --format json"
    })
final class ReadyCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = {"-w", "--wait"},
      description = "First wait for checks and review bots, but not for people.")
  boolean wait;

  @Mixin final MergeRules rules = new MergeRules();
  @Mixin final Output output = new Output();

  @Override
  int run(Session session) {
    Readiness readiness = rules.read(session, session.pullRequest(reference), wait);
    output.print(session, readiness, style -> ReadinessText.of(readiness, style));
    return session.exitCode(readiness, readiness.isReady());
  }
}
