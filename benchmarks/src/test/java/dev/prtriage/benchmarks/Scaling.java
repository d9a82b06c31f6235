package dev.prtriage.benchmarks;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.benchmarks.input.Generator;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** The pure steps at ten times the threads, and ten times again. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 6)
@Measurement(iterations = 2, time = 3)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class Scaling {
  @Param({"false", "true"})
  public boolean oneFile;

  @Param({"100", "1000", "10000"})
  public int threads;

  private final TriageClient client = Triage.builder().environment(Map.of()).build();
  private Snapshot snapshot;

  @Setup
  public void generate() {
    snapshot = Generator.snapshot(oneFile ? Shape.oneFile(threads) : Shape.spread(threads), 1);
  }

  @Benchmark
  public TriageResult triage() {
    return Figures.complete(client.replay(snapshot));
  }

  static void measure() throws RunnerException {
    Map<Boolean, Double> previous = new HashMap<>();
    for (RunResult run : Figures.jmh(Scaling.class)) {
      boolean oneFile = Boolean.parseBoolean(run.getParams().getParam("oneFile"));
      double millis = run.getPrimaryResult().getScore();
      Double smaller = previous.put(oneFile, millis);
      Figures.print(
          "  %s threads in %s: %.1f ms%s",
          run.getParams().getParam("threads"),
          oneFile ? "one file" : "many files",
          millis,
          smaller == null ? "" : String.format(Locale.ROOT, ", %.1f times", millis / smaller));
    }
  }
}
