package dev.prtriage.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the measurements that the arguments name, or all, and prints each figure on a line. */
public final class Benchmarks {
  private Benchmarks() {}

  private interface Measurement {
    void run() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Measurement> all = new LinkedHashMap<>();
    all.put("round-trips", RoundTrips::measure);
    all.put("warm-run", WarmRun::measure);
    all.put("cold-start", ColdStart::measure);
    all.put("command-line", CommandLineStart::measure);
    all.put("memory", Memory::measure);
    all.put("pure-steps", PureSteps::measure);
    all.put("scaling", Scaling::measure);
    all.put("last-release", LastRelease::measure);
    List<String> chosen =
        args.length == 0 || args[0].equals("all")
            ? List.copyOf(all.keySet())
            : List.of(args[0].split(",", -1));
    if (!all.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException("Choose among " + all.keySet() + ", not " + chosen + ".");
    }
    Figures.print(
        "Java %s, %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : chosen) {
      Figures.print("%n%s", name);
      all.get(name).run();
    }
  }
}
