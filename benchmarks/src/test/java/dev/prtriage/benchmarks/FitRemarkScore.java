package dev.prtriage.benchmarks;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.steps.decide.RemarkScore;
import dev.prtriage.internal.steps.decide.RemarkScore.Signal;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Fits the weights of {@link RemarkScore}, and says how they do on projects that they were not
 * fitted on. It is one file, so that {@code java} can run it against the jar.
 */
public final class FitRemarkScore {
  private static final String USAGE =
      """
      Give a folder of snapshots that has a file labels.tsv. Each of its lines has a snapshot's
      file name, a comment's id, and "asks" or "remark", with tabs between them.
      """;

  /** The L2 penalty, which keeps the weight of a rare signal small. */
  private static final double PENALTY = 1;

  private static final int ROUNDS = 300;
  private static final int FOLDS = 10;

  /** One finding of a labelled comment. */
  private record Example(String project, Set<Signal> signals, boolean remark, String title) {
    double score(double[] weights) {
      double sum = 0;
      for (Signal signal : signals) {
        sum += weights[index(signal)];
      }
      return sum;
    }
  }

  private record Scored(Example example, double score) {}

  private FitRemarkScore() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.print(USAGE);
      System.exit(2);
    }
    List<Example> examples = read(Path.of(args[0]));
    double[] weights = fit(examples);
    for (Signal signal : Signal.values()) {
      System.out.printf(Locale.ROOT, "%s(%.1f),%n", signal, weights[index(signal)]);
    }
    report(crossValidate(examples));
  }

  private static List<Example> read(Path folder) throws IOException {
    Map<String, Map<String, Boolean>> labels = new TreeMap<>();
    for (String line : Files.readAllLines(folder.resolve("labels.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (cells.length != 3 || !List.of("asks", "remark").contains(cells[2])) {
        throw new IllegalArgumentException("labels.tsv has the line \"" + line + "\". " + USAGE);
      }
      labels
          .computeIfAbsent(cells[0], file -> new HashMap<>())
          .put(cells[1], cells[2].equals("remark"));
    }
    List<Example> examples = new ArrayList<>();
    try (TriageClient client = Triage.builder().build()) {
      labels.forEach(
          (file, own) -> examples.addAll(examples(client.replay(folder.resolve(file)), own)));
    }
    return examples;
  }

  private static List<Example> examples(TriageResult result, Map<String, Boolean> labels) {
    Documents documents = Documents.standard();
    List<Example> examples = new ArrayList<>();
    for (Finding finding : result.findings()) {
      Boolean remark = labels.get(finding.source().commentId());
      Document text = documents.of(finding);
      if (remark != null && finding.suggestion() == null && RemarkScore.canRead(text)) {
        examples.add(
            new Example(
                result.pullRequest().ref().repo().toString(),
                RemarkScore.signals(finding, text, result.pullRequest().author()),
                remark,
                finding.title()));
      }
    }
    return examples;
  }

  /** Newton's method, one weight at a time. */
  private static double[] fit(List<Example> examples) {
    double[] weights = new double[Signal.values().length];
    for (int round = 0; round < ROUNDS; round++) {
      for (Signal signal : Signal.values()) {
        double slope = PENALTY * weights[index(signal)];
        double curve = PENALTY;
        for (Example example : examples) {
          if (example.signals().contains(signal)) {
            double chance = 1 / (1 + Math.exp(-example.score(weights)));
            slope += chance - (example.remark() ? 1 : 0);
            curve += chance * (1 - chance);
          }
        }
        weights[index(signal)] -= Math.max(-1, Math.min(1, slope / curve));
      }
    }
    return weights;
  }

  /** Scores each example by weights that saw nothing of its project. */
  private static List<Scored> crossValidate(List<Example> examples) {
    List<String> projects = examples.stream().map(Example::project).distinct().sorted().toList();
    Map<Integer, double[]> byFold = new HashMap<>();
    List<Scored> scored = new ArrayList<>();
    for (Example example : examples) {
      double[] weights =
          byFold.computeIfAbsent(
              projects.indexOf(example.project()) % FOLDS,
              fold ->
                  fit(
                      examples.stream()
                          .filter(other -> projects.indexOf(other.project()) % FOLDS != fold)
                          .toList()));
      scored.add(new Scored(example, example.score(weights)));
    }
    System.out.println(examples.size() + " findings of " + projects.size() + " projects");
    return scored;
  }

  private static void report(List<Scored> scored) {
    for (double threshold = 0; threshold <= 2; threshold += 0.25) {
      System.out.printf(
          Locale.ROOT,
          "from %.2f: %s remarks found; %s requests taken for remarks%n",
          threshold,
          share(scored, true, threshold),
          share(scored, false, threshold));
    }
    scored.stream()
        .filter(one -> !one.example().remark() && one.score() >= RemarkScore.THRESHOLD)
        .forEach(one -> System.out.println("Taken for a remark: " + one.example().title()));
  }

  private static String share(List<Scored> scored, boolean remark, double threshold) {
    List<Scored> all = scored.stream().filter(one -> one.example().remark() == remark).toList();
    return all.stream().filter(one -> one.score() >= threshold).count() + " of " + all.size();
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into this run's weights.
  private static int index(Signal signal) {
    return signal.ordinal();
  }
}
