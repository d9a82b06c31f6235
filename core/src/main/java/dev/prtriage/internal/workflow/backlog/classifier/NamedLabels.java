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

/**
 * Guesses an area that a title leads with, or a platform that it names, as surely as that has held
 * for the examples.
 */
final class NamedLabels {
  private static final Pattern LEAD =
      Pattern.compile("\\[([^]]{1,40})]|\\w{1,12}\\(([^)]{1,40})\\)!?:|([^:]{1,40}): ");
  private static final Pattern PLACE = Pattern.compile("(?<=\\b(?:on|in|under) )\\S++");

  /** With no history, a name counts as if it had held nine times in ten. */
  private static final int ASSUMED_RIGHT = 9;

  private static final int ASSUMED_SEEN = 10;

  private final Map<String, String> areas = new HashMap<>();
  private final Map<String, String> platforms = new HashMap<>();
  private final Map<String, Integer> seen = new HashMap<>();
  private final Map<String, Integer> right = new HashMap<>();

  NamedLabels(Taxonomy taxonomy, List<Issue> examples) {
    taxonomy
        .labels(Dimension.AREA)
        .forEach(label -> areas.putIfAbsent(LabelName.of(label).value(), label));
    taxonomy
        .labels(Dimension.PLATFORM)
        .forEach(label -> platforms.putIfAbsent(LabelName.of(label).value(), label));
    for (Issue example : examples) {
      for (String label : namedBy(example.title())) {
        seen.merge(label, 1, Integer::sum);
        right.merge(label, new LabelSet(example.labels()).has(label) ? 1 : 0, Integer::sum);
      }
    }
  }

  List<LabelGuess> guess(Issue item) {
    return namedBy(item.title()).stream()
        .map(
            label ->
                LabelGuess.of(
                    item.key(),
                    label,
                    100
                        * (right.getOrDefault(label, 0) + ASSUMED_RIGHT)
                        / (seen.getOrDefault(label, 0) + ASSUMED_SEEN),
                    "The title names it."))
        .toList();
  }

  private List<String> namedBy(String title) {
    Matcher lead = LEAD.matcher(title);
    List<String> leads =
        lead.lookingAt()
            ? Stream.of(lead.group(1), lead.group(2), lead.group(3))
                .filter(Objects::nonNull)
                .map(LabelName::words)
                .filter(words -> !words.isEmpty())
                .toList()
            : List.of();
    Stream<String> places =
        PLACE.matcher(LabelName.words(title)).results().map(place -> place.group());
    return Stream.concat(
            leads.stream().map(areas::get),
            Stream.concat(leads.stream(), places).map(platforms::get))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
