package dev.prtriage.benchmarks;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.benchmarks.input.Generator;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Replays the same pull requests on this build and on a release's jar, in turn. */
final class LastRelease {
  private static final int PULL_REQUESTS = 40;
  private static final int TURNS = 2;
  private static final int ROUNDS = 15;

  private LastRelease() {}

  static void measure() throws IOException {
    Path release = Path.of(System.getProperty("release.jars", ""), "pr-triage-core.jar");
    if (!Files.exists(release)) {
      Figures.print("  not measured: name the release with -Dapi.base=GIT_REF");
      return;
    }
    NewJvm current = new NewJvm(Map.of(), List.of());
    NewJvm released = current.withLibrary(release);
    for (boolean withCode : List.of(false, true)) {
      String[] files = generate(withCode);
      double then = Double.MAX_VALUE;
      double now = Double.MAX_VALUE;
      for (int turn = 0; turn < TURNS; turn++) {
        then = Math.min(then, Double.parseDouble(released.run(Run.class, files)));
        now = Math.min(now, Double.parseDouble(current.run(Run.class, files)));
      }
      Figures.print(
          "  %s the code: %.1f ms in the release, %.1f ms now: %.2f times as fast",
          withCode ? "with" : "without", then, now, then / now);
    }
  }

  private static String[] generate(boolean withCode) throws IOException {
    String[] files = new String[PULL_REQUESTS];
    for (int seed = 0; seed < PULL_REQUESTS; seed++) {
      Snapshot full = Generator.snapshot(Shape.TYPICAL, seed);
      Path file = Files.createTempFile("snapshot", ".json");
      file.toFile().deleteOnExit();
      Files.writeString(
          file, (withCode ? full : full.toBuilder().code(Code.builder().build()).build()).toJson());
      files[seed] = file.toString();
    }
    return files;
  }

  /** Prints the best round's milliseconds for one pull request. Uses only released API. */
  static final class Run {
    private Run() {}

    public static void main(String[] files) throws IOException {
      TriageClient client = Triage.builder().build();
      double best = Double.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        List<Snapshot> snapshots = new ArrayList<>();
        for (String file : files) {
          snapshots.add(Snapshot.fromJson(Files.readString(Path.of(file))));
        }
        long start = System.nanoTime();
        snapshots.forEach(snapshot -> Figures.complete(client.replay(snapshot)).toCompact());
        best = Math.min(best, Figures.millisSince(start) / files.length);
      }
      System.out.println(best);
    }
  }
}
