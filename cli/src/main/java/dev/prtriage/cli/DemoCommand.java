package dev.prtriage.cli;

import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(footer = {"  pr-triage demo", "  pr-triage demo --format json"})
final class DemoCommand extends BaseCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: terminal.")
  ResultFormat format = ResultFormat.TERMINAL;

  @Override
  int run(Invocation invocation) {
    Terminal terminal = invocation.terminal();
    TriageResult result = invocation.builders().get().build().replay(sample());
    ViewOptions whole = new ViewOptions();
    whole.all = true;
    terminal.print(format.render(result, terminal, whole));
    terminal.hint("\nThis is a made-up sample, read offline. Try yours: pr-triage list URL");
    return ExitCode.OK;
  }

  private static Snapshot sample() {
    try (InputStream json =
        DemoCommand.class.getResourceAsStream("/dev/prtriage/examples/sample-snapshot.json")) {
      return Snapshot.fromJson(
          new String(Objects.requireNonNull(json).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("The jar is damaged. Build or copy it again.", e);
    }
  }
}
