package dev.prtriage.benchmarks;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.benchmarks.forge.SlowForge;
import dev.prtriage.benchmarks.forge.Traffic;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.fake.Dialect;
import dev.prtriage.policy.CodeCheckOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Counts a run's sequential round trips, and what it takes from the rate limit. */
final class RoundTrips {
  /** Long enough that requests which are sent together overlap. */
  private static final Duration LATENCY = Duration.ofMillis(200);

  private RoundTrips() {}

  static void measure() throws IOException {
    for (Dialect dialect : Dialect.BUILT_IN) {
      for (Shape shape : List.of(Shape.TYPICAL, Shape.spread(1_000))) {
        try (SlowForge forge = new SlowForge(dialect, shape, null)) {
          for (boolean readCode : List.of(false, true)) {
            Traffic traffic = secondRun(forge, readCode);
            Figures.print(
                "  %s, %d threads, %s the code: %d round trips, %d REST requests, %d GraphQL points",
                dialect.name(),
                shape.threads(),
                readCode ? "with" : "without",
                traffic.roundTrips(),
                traffic.restRequests(),
                traffic.graphQlPoints());
          }
        }
      }
    }
  }

  private static Traffic secondRun(SlowForge forge, boolean readCode) {
    TriageClient client =
        Triage.builder()
            .environment(forge.environment())
            .codeCheck(CodeCheckOptions.builder().readCode(readCode).build())
            .build();
    forge.setLatency(Duration.ZERO);
    Figures.complete(client.run(forge.ref()));
    forge.setLatency(LATENCY);
    return forge.trafficOf(() -> Figures.complete(client.run(forge.ref())));
  }
}
