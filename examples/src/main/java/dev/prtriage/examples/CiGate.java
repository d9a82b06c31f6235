package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Severity;
import dev.prtriage.result.Gate;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a job summary and a SARIF file, and fails the job while anything major is open. */
public final class CiGate {
  private CiGate() {}

  public static void main(String[] args) throws IOException {
    TriageClient client = Triage.builder().trustWriters(true).build();
    PrRef ref = args.length > 0 ? PrRef.parse(args[0]) : client.currentPullRequest();
    TriageResult result = client.run(ref);
    Files.writeString(Path.of("review.md"), result.toReport());
    Files.writeString(Path.of("review.sarif"), result.toSarif());
    Gate gate = result.toGate(Severity.MAJOR);
    System.out.print(gate.message());
    System.exit(gate.exitCode());
  }
}
