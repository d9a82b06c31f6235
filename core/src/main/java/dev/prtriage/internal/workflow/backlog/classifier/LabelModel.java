package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses among one dimension's labels. It learns what the examples add to the general signals. */
final class LabelModel {
  /** Stands for having no label of the dimension. It comes last, if at all. */
  static final String NONE = "";

  private static final int MOST_CITED = 2;

  private final List<String> labels;
  private final Examples examples;
  private final Function<ItemText, double[]> prior;
  private final boolean[][] truth;
  private final double[][] weights;
  private final Calibration calibration;
  private final Map<IssueKey, double[]> heldOut = new HashMap<>();

  /** The examples that a model learns from, by their places in the index. */
  static final class Examples {
    private final List<ItemText> all;
    private final int[] places;
    private final RidgeRegression ridge;

    Examples(SimilarityIndex similarity, Predicate<Issue> which) {
      all = similarity.examples();
      places = IntStream.range(0, all.size()).filter(i -> which.test(all.get(i).issue())).toArray();
      double[][] kernel = new double[places.length][];
      Arrays.setAll(kernel, i -> Arrays.copyOf(select(similarity.ofExample(places[i])), i + 1));
      ridge = new RidgeRegression(kernel);
    }

    private ItemText get(int i) {
      return all.get(places[i]);
    }

    private double[] select(double[] similarity) {
      return Arrays.stream(places).mapToDouble(place -> similarity[place]).toArray();
    }
  }

  LabelModel(List<String> labels, Examples examples, Function<ItemText, double[]> prior) {
    this.labels = labels;
    this.examples = examples;
    this.prior = prior;
    int size = examples.places.length;
    truth = new boolean[size][];
    Arrays.setAll(truth, i -> truthOf(examples.get(i).issue()));
    double[][] scores = new double[size][];
    Arrays.setAll(scores, i -> prior.apply(examples.get(i)));
    weights = new double[labels.size()][];
    Arrays.setAll(weights, label -> fit(label, scores));
    calibration = Calibration.fit(scores, truth);
    IntStream.range(0, size).forEach(i -> heldOut.put(examples.get(i).issue().key(), scores[i]));
  }

  private boolean[] truthOf(Issue example) {
    LabelSet own = new LabelSet(example.labels());
    boolean hasNone = labels.stream().noneMatch(own::has);
    boolean[] has = new boolean[labels.size()];
    for (int label = 0; label < has.length; label++) {
      has[label] = labels.get(label).equals(NONE) ? hasNone : own.has(labels.get(label));
    }
    return has;
  }

  /** Fits one label, and turns its prior scores into held-out ones. */
  private double[] fit(int label, double[][] scores) {
    double[] targets = new double[scores.length];
    Arrays.setAll(targets, i -> (truth[i][label] ? 1 : 0) - scores[i][label]);
    double[] fitted = examples.ridge.fit(targets);
    for (int i = 0; i < scores.length; i++) {
      scores[i][label] += targets[i] - examples.ridge.heldOutError(fitted, i);
    }
    return fitted;
  }

  /** Returns the likeliest label other than {@link #NONE}. */
  LabelGuess guess(ItemText item, double[] similarity) {
    double[] row = examples.select(similarity);
    int candidates = labels.size() - (labels.contains(NONE) ? 1 : 0);
    Calibration.Choice best = calibration.choose(scores(item, row), candidates);
    String nearest =
        IntStream.range(0, row.length)
            .filter(i -> truth[i][best.index()])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -row[i]))
            .limit(MOST_CITED)
            .map(i -> examples.get(i).issue().key().toString())
            .collect(Collectors.joining(" and "));
    String label = labels.get(best.index());
    String reason = "The most alike with this label are " + nearest + ".";
    return LabelGuess.of(item.issue().key(), label, best.confidence(), reason);
  }

  /** An open item can be an example too, and must not learn from itself that it has no label. */
  private double[] scores(ItemText item, double[] row) {
    double[] known = heldOut.get(item.issue().key());
    if (known != null) {
      return known;
    }
    double[] scores = prior.apply(item);
    Arrays.setAll(
        scores, label -> scores[label] + RidgeRegression.dot(weights[label], row, row.length));
    return scores;
  }
}
