package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.forge.Issue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores type labels by general cues alone. */
final class TypeSignals {
  /** Brings cues to the scale of a model's scores, where a label's target is 1. */
  private static final double SCALE = 0.13;

  private static final Calibration CALIBRATION = new Calibration(7);
  private static final int MOST_CITED = 3;

  private final List<String> labels;
  private final Map<ItemType, String> byType = new EnumMap<>(ItemType.class);

  /** Of two labels for one type, the first gets its cues. */
  TypeSignals(List<String> labels) {
    this.labels = labels;
    labels.forEach(label -> ItemType.of(label).ifPresent(type -> byType.putIfAbsent(type, label)));
  }

  double[] scores(ItemText item) {
    double[] scores = new double[labels.size()];
    byType.forEach((type, label) -> scores[labels.indexOf(label)] = score(type, item));
    return scores;
  }

  Optional<LabelGuess> guess(ItemText item) {
    List<ItemType> rivals = new ArrayList<>(byType.keySet());
    if (item.issue().key().kind() == Issue.Kind.PULL_REQUEST) {
      rivals.remove(ItemType.QUESTION);
    }
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    double[] scores = rivals.stream().mapToDouble(type -> score(type, item)).toArray();
    Calibration.Choice best = CALIBRATION.choose(scores, scores.length);
    String label = Objects.requireNonNull(byType.get(rivals.get(best.index())));
    String reason = "By general signs alone." + signsOf(label, item);
    return Optional.of(LabelGuess.of(item.issue().key(), label, best.confidence(), reason));
  }

  /** Returns a sentence with the strongest cues for a label, or "". */
  static String signsOf(String label, ItemText item) {
    String cues =
        ItemType.of(label).stream()
            .flatMap(type -> cuesFor(type, item))
            .sorted(Comparator.comparingDouble(cue -> -cue.getValue()))
            .limit(MOST_CITED)
            .map(cue -> cue.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' '))
            .collect(Collectors.joining(", "));
    return cues.isEmpty() ? "" : " Signs: " + cues + ".";
  }

  private static double score(ItemType type, ItemText item) {
    return SCALE * cuesFor(type, item).mapToDouble(Map.Entry::getValue).sum();
  }

  private static Stream<Map.Entry<TypeCue, Double>> cuesFor(ItemType type, ItemText item) {
    return item.cues().entrySet().stream().filter(cue -> cue.getKey().type() == type);
  }
}
