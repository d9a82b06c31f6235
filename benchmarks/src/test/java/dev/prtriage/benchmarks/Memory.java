package dev.prtriage.benchmarks;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.benchmarks.forge.SlowForge;
import dev.prtriage.benchmarks.input.Generator;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.fake.Dialect;
import dev.prtriage.model.PrRef;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Triages 10,000 threads and writes the compact view and the JSON, in a JVM with a small heap. */
final class Memory {
  private static final int THREADS = 10_000;
  private static final List<String> HEAP = List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError");

  private Memory() {}

  static void measure() throws IOException {
    for (Dialect dialect : Dialect.BUILT_IN) {
      try (SlowForge forge = new SlowForge(dialect, Shape.spread(THREADS), null)) {
        NewJvm jvm = new NewJvm(forge.environment(), HEAP);
        Figures.print("  %s: %s", dialect.name(), jvm.run(Run.class, forge.ref().shortForm()));
      }
    }
    Figures.print("  replayed, all in one file: %s", new NewJvm(Map.of(), HEAP).run(Run.class));
  }

  /** Reads the pull request that the argument names; with none, replays a generated one. */
  static final class Run {
    private Run() {}

    public static void main(String[] args) throws IOException {
      TriageClient client = Triage.builder().timeout(Duration.ofMinutes(10)).build();
      TriageResult result =
          Figures.complete(
              args.length == 0
                  ? client.replay(Generator.snapshot(Shape.oneFile(THREADS), 1))
                  : client.run(PrRef.parse(args[0])));
      int compact = result.toCompact().length();
      result.writeJson(Writer.nullWriter());
      System.gc();
      long held = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      Figures.print(
          "fits in 256 MB; the result holds %d MB, with %d findings, and the compact view has %d characters",
          held >> 20, result.findings().size(), compact);
    }
  }
}
