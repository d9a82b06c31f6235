package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  pr-triage list",
      "  pr-triage list acme/shop#12 --severity major",
      "  pr-triage list 12 --format json --save snapshot.json",
      "  pr-triage list --from snapshot.json --format report",
      "  pr-triage list --format clusters --dir briefs"
    })
final class ListCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: terminal, or compact in a pipe.")
  @Nullable ResultFormat format;

  @Option(
      names = {"-s", "--severity"},
      paramLabel = "LEVEL",
      description = "Only this or worse: ${COMPLETION-CANDIDATES}.")
  Severity severity = Severity.NITPICK;

  @Option(
      names = "--reviewer",
      paramLabel = "NAME",
      split = ",",
      hideParamSyntax = true,
      description = "Only this reviewer's findings, by name or login.")
  List<String> reviewers = new ArrayList<>();

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "The size of the compact view, or of each packet.")
  @Nullable Integer maxBytes;

  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description = "Write checklists, clusters or packets as files there.")
  @Nullable String folder;

  @Option(names = "--save", paramLabel = "FILE", description = "Save what was read, for --from.")
  @Nullable String save;

  @Mixin final SavedFiles saved = new SavedFiles();
  @Mixin final AgentOption agent = new AgentOption();

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    super.configure(builder, invocation);
    builder.minimumSeverity(severity).onlyReviewers(reviewers.toArray(String[]::new));
    agent.addValidator(builder, invocation);
  }

  @Override
  int run(Session session) {
    Terminal terminal = session.terminal();
    TriageResult result = saved.triage(session, reference);
    Snapshot snapshot = result.snapshot();
    if (save != null && snapshot != null) {
      session.invocation().write(save, snapshot::writeJson);
    }
    ResultFormat usual =
        terminal.isOutputATerminal() ? ResultFormat.TERMINAL : ResultFormat.COMPACT;
    ResultFormat view = format == null ? usual : format;
    if (folder != null) {
      for (Map.Entry<String, String> file : view.files(result, terminal, maxBytes).entrySet()) {
        String name = Path.of(folder, file.getKey()).toString();
        session.invocation().write(name, file.getValue());
        terminal.print(name + "\n");
      }
    } else if (view == ResultFormat.JSON) {
      terminal.print(result::writeJson);
    } else if (!result.hasFailed()
        || view != ResultFormat.TERMINAL
        || !terminal.isOutputATerminal()) {
      terminal.print(view.render(result, terminal, maxBytes));
    }
    if (view == ResultFormat.TERMINAL && terminal.canAsk() && !result.hasFailed()) {
      suggestNextSteps(result, terminal);
    }
    return session.exitCode(result);
  }

  private static void suggestNextSteps(TriageResult result, Terminal terminal) {
    if (!result.openFindings().isEmpty()) {
      terminal.hint(
          "\nNext: pr-triage show ID, and then fix --id, fixed, dismiss, defer or reply.");
    }
    if (!result.likelyFixed().isEmpty()) {
      terminal.hint("To close the likely fixed: pr-triage fixed --likely");
    }
  }
}
