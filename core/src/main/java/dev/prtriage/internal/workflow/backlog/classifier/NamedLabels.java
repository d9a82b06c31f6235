package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.Issue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses an area that a title leads with, or a platform that it names, as surely as that has held
 * for the examples.
 */
final class NamedLabels {
  private static final Pattern LEAD =
      Pattern.compile("^(?:\\[([^]]{1,40})]|\\w{1,12}\\(([^)]{1,40})\\)!?:|([^:]{1,40}): ).*");
  private static final Pattern PLACE = Pattern.compile("(?<=\\b(?:on|in|under) )\\S++");

  /** With no history, a name counts as if it had held nine times in ten. */
  private static final int ASSUMED_RIGHT = 9;

  private static final int ASSUMED_SEEN = 10;

  private final Map<String, String> areas;
  private final Map<String, String> platforms;
  private final Map<String, Integer> seen = new HashMap<>();
  private final Map<String, Integer> right = new HashMap<>();

  NamedLabels(Taxonomy taxonomy, List<Issue> examples) {
    areas = byValue(taxonomy.labels(Dimension.AREA));
    platforms = byValue(taxonomy.labels(Dimension.PLATFORM));
    for (Issue example : examples) {
      for (String label : namedBy(example.title())) {
        seen.merge(label, 1, Integer::sum);
        right.merge(label, new LabelSet(example.labels()).has(label) ? 1 : 0, Integer::sum);
      }
    }
  }

  List<LabelGuess> guess(Issue item) {
    return namedBy(item.title()).stream()
        .map(label -> LabelGuess.of(item.key(), label, confidenceIn(label), "The title names it."))
        .toList();
  }

  private int confidenceIn(String label) {
    int held = right.getOrDefault(label, 0) + ASSUMED_RIGHT;
    return 100 * held / (seen.getOrDefault(label, 0) + ASSUMED_SEEN);
  }

  private List<String> namedBy(String title) {
    Stream.Builder<@Nullable String> labels = Stream.builder();
    Matcher lead = LEAD.matcher(title);
    if (lead.lookingAt()) {
      String words = LabelName.words(lead.replaceFirst("$1$2$3"));
      labels.add(areas.get(words)).add(platforms.get(words));
    }
    PLACE
        .matcher(LabelName.words(title))
        .results()
        .forEach(place -> labels.add(platforms.get(place.group())));
    return labels.build().filter(Objects::nonNull).distinct().toList();
  }

  private static Map<String, String> byValue(List<String> labels) {
    Map<String, String> byValue = new HashMap<>();
    labels.forEach(label -> byValue.putIfAbsent(LabelName.of(label).value(), label));
    byValue.remove("");
    return byValue;
  }
}
