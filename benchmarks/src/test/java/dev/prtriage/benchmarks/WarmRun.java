package dev.prtriage.benchmarks;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.benchmarks.forge.SlowForge;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.fake.Dialect;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Compares a warm client's run with the time that its round trips alone take. */
final class WarmRun {
  private static final Duration LATENCY = Duration.ofMillis(100);
  private static final int WARM_UP_RUNS = 200;
  private static final int RUNS = 21;

  private WarmRun() {}

  static void measure() throws IOException {
    for (Dialect dialect : Dialect.BUILT_IN) {
      try (SlowForge forge = new SlowForge(dialect, Shape.TYPICAL, null)) {
        TriageClient client = Triage.builder().environment(forge.environment()).build();
        Runnable run = () -> Figures.complete(client.run(forge.ref()));
        millisOf(run, WARM_UP_RUNS);
        forge.setLatency(LATENCY);
        double waiting = (double) forge.trafficOf(run).roundTrips() * LATENCY.toMillis();
        double millis = Figures.median(millisOf(run, RUNS));
        Figures.print(
            "  %s: %.0f ms, round trips alone %.0f ms: %.2f times",
            dialect.name(), millis, waiting, millis / waiting);
      }
    }
  }

  private static List<Double> millisOf(Runnable run, int times) {
    List<Double> millis = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      long start = System.nanoTime();
      run.run();
      millis.add(Figures.millisSince(start));
    }
    return millis;
  }
}
