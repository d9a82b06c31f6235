package dev.prtriage.cli;

import dev.prtriage.model.Severity;
import dev.prtriage.result.Gate;
import dev.prtriage.result.TriageResult;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Exits with 0 if nothing that severe is open, with 1 if something is, and with 2 if not everything could be read.",
    footer = {
      "  pr-triage gate",
      "  pr-triage gate acme/shop#12 --severity minor",
      "  pr-triage gate --trust-writers --annotations --sarif review.sarif"
    })
final class GateCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = {"-s", "--severity"},
      paramLabel = "LEVEL",
      description = "Fail at this or worse: ${COMPLETION-CANDIDATES}. Default: major.")
  Severity severity = Severity.MAJOR;

  @Option(names = "--summary", paramLabel = "FILE", description = "Append the Markdown report.")
  @Nullable String summary;

  @Option(names = "--sarif", paramLabel = "FILE", description = "Write the findings as SARIF.")
  @Nullable String sarif;

  @Option(
      names = "--code-quality",
      paramLabel = "FILE",
      description = "Write GitLab's code quality report.")
  @Nullable String codeQuality;

  @Option(names = "--annotations", description = "Also print annotations for GitHub Actions.")
  boolean annotations;

  @Mixin final SavedFiles saved = new SavedFiles();
  @Mixin final Output output = new Output();

  @Override
  int run(Session session) {
    if (annotations && output.format == Output.Format.JSON) {
      throw new IllegalArgumentException(
          "Annotations would spoil the JSON. Give either --annotations or --format json.");
    }
    TriageResult result = saved.triage(session, reference);
    Gate gate = result.toGate(severity);
    String remedy = gate.exitCode() == ExitCode.NO ? howToClear(result, gate) : "";
    output.print(
        session,
        result,
        style -> (annotations ? result.toAnnotations(severity) : "") + gate.message() + remedy);
    Invocation invocation = session.invocation();
    if (summary != null) {
      invocation.write(
          summary,
          result.toReport() + remedy,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
    if (sarif != null) {
      invocation.write(sarif, result.toSarif());
    }
    if (codeQuality != null) {
      invocation.write(codeQuality, result.toCodeQuality());
    }
    return session.exitCode(result, gate.passed());
  }

  /** Reads the same as plain text and as Markdown. */
  private String howToClear(TriageResult result, Gate gate) {
    String id = gate.blocking().get(0).id();
    String pull = " --pr '" + result.pullRequest().ref().shortForm() + "'";
    return """

        To clear a finding, resolve its thread if it has one, or comment on the pull request
        with one of these lines. The answer counts if it comes from %s.

            /triage fixed %s COMMIT
            /triage dismiss %s Why it stays.

        Or answer from a terminal:

            pr-triage fixed %s COMMIT%s
            pr-triage dismiss %s 'Why it stays.'%s
        """
        .formatted(
            reading.trustWriters ? "someone with write access" : "an account that this gate trusts",
            id,
            id,
            id,
            pull,
            id,
            pull);
  }
}
