package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.LabelRequest;
import dev.prtriage.backlog.Labeller;
import dev.prtriage.forge.Issue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Learns from the repository's own items, and falls back on general signals where they are too few.
 */
public final class BuiltInLabeller implements Labeller {
  private static final int FEWEST_EXAMPLES = 4;
  private static final int CLEAR_SIGNALS = 80;
  private static final List<Dimension> OPTIONAL =
      List.of(Dimension.AREA, Dimension.PRIORITY, Dimension.PLATFORM);

  @Override
  public List<LabelGuess> guess(LabelRequest request) {
    Set<String> boilerplate = ItemText.boilerplateOf(request.examples());
    SimilarityIndex similarity =
        new SimilarityIndex(
            request.examples().stream().map(example -> ItemText.of(example, boilerplate)).toList());
    Map<String, Integer> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    request
        .examples()
        .forEach(example -> example.labels().forEach(label -> uses.merge(label, 1, Integer::sum)));
    Function<Dimension, List<String>> learnable =
        dimension ->
            request.taxonomy().labels(dimension).stream()
                .filter(label -> uses.getOrDefault(label, 0) >= FEWEST_EXAMPLES)
                .toList();

    List<String> learntTypes = learnable.apply(Dimension.TYPE);
    Optional<LabelModel> typeModel = typeModel(learntTypes, similarity);
    TypeSignals signals =
        new TypeSignals(
            request.taxonomy().labels(Dimension.TYPE).stream()
                .sorted(Comparator.comparing(label -> -uses.getOrDefault(label, 0)))
                .toList());
    List<LabelModel> others =
        optionalModels(
            OPTIONAL.stream().map(learnable).filter(labels -> !labels.isEmpty()).toList(),
            similarity);
    NamedLabels named = new NamedLabels(request.taxonomy(), request.examples());

    List<LabelGuess> guesses = new ArrayList<>();
    for (Issue issue : request.items()) {
      ItemText item = ItemText.of(issue, boilerplate);
      double[] row = similarity.of(item);
      // A model cannot know a type that it has hardly seen.
      signals
          .guess(item)
          .filter(
              general ->
                  typeModel.isEmpty()
                      || (!learntTypes.contains(general.label())
                          && general.confidence() >= CLEAR_SIGNALS))
          .or(() -> typeModel.map(model -> TypeSignals.explained(model.guess(item, row), item)))
          .ifPresent(guesses::add);
      others.forEach(model -> guesses.add(model.guess(item, row)));
      guesses.addAll(named.guess(issue));
    }
    return guesses;
  }

  /** Where only one type is in use, every item would look like it. */
  private static Optional<LabelModel> typeModel(List<String> types, SimilarityIndex similarity) {
    if (types.size() < 2) {
      return Optional.empty();
    }
    LabelSet known = new LabelSet(types);
    LabelModel.Examples typed =
        new LabelModel.Examples(
            similarity, example -> example.labels().stream().anyMatch(known::has));
    return Optional.of(new LabelModel(types, typed, new TypeSignals(types)::scores));
  }

  /** Many items have no area, priority or platform, so "none" is an answer to learn too. */
  private static List<LabelModel> optionalModels(
      List<List<String>> dimensions, SimilarityIndex similarity) {
    if (dimensions.isEmpty()) {
      return List.of();
    }
    LabelModel.Examples all = new LabelModel.Examples(similarity, example -> true);
    return dimensions.stream()
        .map(labels -> Stream.concat(labels.stream(), Stream.of(LabelModel.NONE)).toList())
        .map(labels -> new LabelModel(labels, all, item -> new double[labels.size()]))
        .toList();
  }
}
