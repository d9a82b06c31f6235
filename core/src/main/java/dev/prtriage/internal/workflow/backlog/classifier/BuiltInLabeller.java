package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.LabelRequest;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.Issue;
import dev.prtriage.internal.workflow.backlog.classifier.LabelModel.Examples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Learns from the repository's own items, and falls back on general signals where they are too few.
 */
public final class BuiltInLabeller {
  private static final int FEWEST_EXAMPLES = 4;
  private static final int CLEAR_SIGNALS = 80;

  private final Taxonomy taxonomy;
  private final Set<String> boilerplate;
  private final SimilarityIndex similarity;
  private final Map<String, Integer> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final TypeSignals signals;
  private final NamedLabels named;
  private final List<LabelModel> optionalModels = new ArrayList<>();
  private @Nullable LabelModel typeModel;

  private BuiltInLabeller(Taxonomy taxonomy, List<Issue> examples) {
    this.taxonomy = taxonomy;
    boilerplate = ItemText.boilerplateOf(examples);
    similarity =
        new SimilarityIndex(examples.stream().map(one -> ItemText.of(one, boilerplate)).toList());
    examples.forEach(one -> one.labels().forEach(label -> uses.merge(label, 1, Integer::sum)));
    List<String> types = new ArrayList<>(taxonomy.labels(Dimension.TYPE));
    types.sort(Comparator.comparing(label -> -uses.getOrDefault(label, 0)));
    signals = new TypeSignals(types);
    named = new NamedLabels(taxonomy, examples);
    learnTypes();
    learnOptionalLabels();
  }

  public static List<LabelGuess> guess(LabelRequest request) {
    BuiltInLabeller labeller = new BuiltInLabeller(request.taxonomy(), request.examples());
    return request.items().stream().flatMap(issue -> labeller.guess(issue).stream()).toList();
  }

  private List<LabelGuess> guess(Issue issue) {
    ItemText item = ItemText.of(issue, boilerplate);
    double[] row = similarity.of(item);
    List<LabelGuess> guesses = new ArrayList<>();
    guessType(item, row).ifPresent(guesses::add);
    optionalModels.forEach(model -> guesses.add(model.guess(item, row)));
    guesses.addAll(named.guess(issue));
    return guesses;
  }

  private Optional<LabelGuess> guessType(ItemText item, double[] row) {
    Optional<LabelGuess> general = signals.guess(item);
    // A model cannot know a type that it has hardly seen.
    if (typeModel == null
        || general.stream()
            .anyMatch(one -> !isLearnable(one.label()) && one.confidence() >= CLEAR_SIGNALS)) {
      return general;
    }
    LabelGuess learnt = typeModel.guess(item, row);
    String reason = learnt.reason() + TypeSignals.signsOf(learnt.label(), item);
    return Optional.of(learnt.toBuilder().reason(reason).build());
  }

  /** Where only one type is in use, every item would look like it. */
  private void learnTypes() {
    List<String> types = learnable(Dimension.TYPE);
    LabelSet known = new LabelSet(types);
    if (types.size() > 1) {
      Examples typed = new Examples(similarity, one -> one.labels().stream().anyMatch(known::has));
      typeModel = new LabelModel(types, typed, new TypeSignals(types)::scores);
    }
  }

  /** Many items have no area, priority or platform, so "none" is an answer to learn too. */
  private void learnOptionalLabels() {
    Examples all = null;
    for (Dimension dimension : List.of(Dimension.AREA, Dimension.PRIORITY, Dimension.PLATFORM)) {
      List<String> labels = new ArrayList<>(learnable(dimension));
      if (!labels.isEmpty()) {
        all = all == null ? new Examples(similarity, one -> true) : all;
        labels.add(LabelModel.NONE);
        optionalModels.add(new LabelModel(labels, all, item -> new double[labels.size()]));
      }
    }
  }

  private List<String> learnable(Dimension dimension) {
    return taxonomy.labels(dimension).stream().filter(this::isLearnable).toList();
  }

  private boolean isLearnable(String label) {
    return uses.getOrDefault(label, 0) >= FEWEST_EXAMPLES;
  }
}
