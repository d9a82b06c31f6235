package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.forge.Issue;
import dev.prtriage.internal.text.WireNames;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores type labels by general cues alone. */
final class TypeSignals {
  /** Brings cues to the scale of a model's scores, where a label's target is 1. */
  private static final double SCALE = 0.13;

  private static final Calibration CALIBRATION = new Calibration(7);
  private static final int MOST_CITED = 3;

  private final List<String> labels;
  private final Map<ItemType, Integer> places = new EnumMap<>(ItemType.class);

  /** Of two labels for one type, the first gets its cues. */
  TypeSignals(List<String> labels) {
    this.labels = labels;
    for (int i = 0; i < labels.size(); i++) {
      int place = i;
      ItemType.of(labels.get(i)).ifPresent(type -> places.putIfAbsent(type, place));
    }
  }

  double[] scores(ItemText item) {
    double[] scores = new double[labels.size()];
    places.forEach(
        (type, place) ->
            scores[place] = SCALE * cuesFor(type, item).mapToDouble(Map.Entry::getValue).sum());
    return scores;
  }

  Optional<LabelGuess> guess(ItemText item) {
    boolean isPull = item.issue().key().kind() == Issue.Kind.PULL_REQUEST;
    int[] rivals =
        places.entrySet().stream()
            .filter(entry -> !isPull || entry.getKey() != ItemType.QUESTION)
            .mapToInt(Map.Entry::getValue)
            .toArray();
    double[] scores = scores(item);
    double[] probabilities =
        CALIBRATION.probabilities(
            Arrays.stream(rivals).mapToDouble(place -> scores[place]).toArray());
    return IntStream.range(0, rivals.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> probabilities[i]))
        .map(
            best ->
                explained(
                    LabelGuess.of(
                        item.issue().key(),
                        labels.get(rivals[best]),
                        Math.min(99, (int) (100 * probabilities[best])),
                        "By general signs alone."),
                    item));
  }

  /** Adds the strongest cues for the guess to its reason. */
  static LabelGuess explained(LabelGuess guess, ItemText item) {
    String cues =
        ItemType.of(guess.label()).stream()
            .flatMap(type -> cuesFor(type, item))
            .sorted(Comparator.comparingDouble(cue -> -cue.getValue()))
            .limit(MOST_CITED)
            .map(cue -> WireNames.of(cue.getKey()).replace('_', ' '))
            .collect(Collectors.joining(", "));
    return cues.isEmpty()
        ? guess
        : guess.toBuilder().reason(guess.reason() + " Signs: " + cues + ".").build();
  }

  private static Stream<Map.Entry<TypeCue, Double>> cuesFor(ItemType type, ItemText item) {
    return item.cues().entrySet().stream().filter(cue -> cue.getKey().type() == type);
  }
}
