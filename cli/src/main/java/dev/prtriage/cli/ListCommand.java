package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.model.Severity;
import dev.prtriage.result.FindingOrder;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
      "  pr-triage list --where 'is:my-turn path:src/**' --limit 10",
      "  pr-triage list --format lines --order file > findings.txt",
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

  @Option(names = "--limit", paramLabel = "N", description = "Only the first N open findings.")
  int limit = Integer.MAX_VALUE;

  @Option(names = "--no-pager", description = "Do not send a long list through $$PAGER.")
  boolean noPager;

  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description = "Write checklists, clusters or packets as files there.")
  @Nullable String folder;

  @Option(names = "--save", paramLabel = "FILE", description = "Save what was read, for --from.")
  @Nullable String save;

  @Mixin final WhereOption where = new WhereOption();
  @Mixin final ViewOptions views = new ViewOptions();
  @Mixin final SavedFiles saved = new SavedFiles();
  @Mixin final JudgeOptions.ForReading agent = new JudgeOptions.ForReading();

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    super.configure(builder, invocation);
    builder.minimumSeverity(severity).onlyReviewers(reviewers.toArray(String[]::new));
    agent.configure(builder, invocation, saved);
  }

  @Override
  int run(Session session) {
    Terminal terminal = session.terminal();
    ResultFormat view = chooseFormat(terminal);
    TriageResult whole = saved.triage(session, reference);
    Snapshot snapshot = whole.snapshot();
    if (save != null && snapshot != null) {
      session.invocation().write(save, snapshot::writeJson);
    }
    TriageResult result = whole.where(where.query()).limit(limit);
    views.narrowed = where.isGiven() || limit < Integer.MAX_VALUE;
    if (folder != null) {
      for (Map.Entry<String, String> file : view.files(result, views).entrySet()) {
        String name = Path.of(folder, file.getKey()).toString();
        session.invocation().write(name, file.getValue());
        terminal.print(name + "\n");
      }
    } else if (view == ResultFormat.JSON) {
      terminal.print(result::writeJson);
    } else if (view == ResultFormat.TERMINAL && !noPager && !result.hasFailed()) {
      Pager.print(session.invocation(), view.render(result, terminal, views));
    } else if (!result.hasFailed()
        || view != ResultFormat.TERMINAL
        || !terminal.isOutputATerminal()) {
      terminal.print(view.render(result, terminal, views));
    }
    if (view == ResultFormat.TERMINAL && terminal.canAsk() && !result.hasFailed()) {
      suggestNextSteps(result, terminal);
    }
    if (view == ResultFormat.PACKETS && !result.leftOut().isEmpty()) {
      // Packets have no place for the count of what was left out.
      session.warn(result.warnings());
    }
    int code = session.exitCode(result);
    return view == ResultFormat.PACKETS && namesOversized(result, terminal)
        ? ExitCode.FAILED
        : code;
  }

  private ResultFormat chooseFormat(Terminal terminal) {
    boolean byFile = views.order == FindingOrder.FILE;
    if (format == null) {
      return terminal.isOutputATerminal()
          ? ResultFormat.TERMINAL
          : byFile ? ResultFormat.LINES : ResultFormat.COMPACT;
    }
    if (byFile && format != ResultFormat.TERMINAL && format != ResultFormat.LINES) {
      throw new IllegalArgumentException("--order file is for the formats terminal and lines.");
    }
    return format;
  }

  private boolean namesOversized(TriageResult result, Terminal terminal) {
    Map<String, Integer> oversized = result.toPackets(views.packets()).oversized();
    if (!oversized.isEmpty()) {
      terminal.error(
          "No packet can hold %s; the other findings were written. Give --max-bytes %s."
              .formatted(
                  String.join(", ", oversized.keySet()), Collections.max(oversized.values())));
    }
    return !oversized.isEmpty();
  }

  private static void suggestNextSteps(TriageResult result, Terminal terminal) {
    if (!result.openFindings().isEmpty()) {
      terminal.hint(
          "\nNext: pr-triage walk decides them one by one. Or show ID, and then fix --id, fixed, dismiss, defer or reply.");
    }
    if (!result.likelyFixed().isEmpty()) {
      terminal.hint("To close the likely fixed: pr-triage fixed --likely");
    }
  }
}
