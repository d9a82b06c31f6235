package dev.prtriage.benchmarks;

import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What the measurements share. */
final class Figures {
  private Figures() {}

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static double millisSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e6;
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** A run that failed or skipped something would be quick for the wrong reason. */
  static TriageResult complete(TriageResult result) {
    if (result.status() != Status.OK || result.findings().isEmpty()) {
      throw new IllegalStateException("The run is not complete: " + result.envelope());
    }
    return result;
  }

  /** Runs a class's JMH benchmarks. */
  static Collection<RunResult> jmh(Class<?> benchmarks) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmarks.getName())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }
}
