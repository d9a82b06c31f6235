package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.internal.util.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A general English sign of an item's type, from {@code type-cues.txt}. */
record TypeCue(String name, ItemType type, double weight, Place place, Pattern pattern) {
  private static final List<TypeCue> ALL =
      Resources.text(TypeCue.class, "type-cues.txt")
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(TypeCue::parse)
          .toList();

  /** The title, the first lines with their template, or the author's own words. */
  enum Place {
    TITLE,
    OPENING,
    OWN
  }

  private static TypeCue parse(String line) {
    String[] cells = line.split(" +", 5);
    return new TypeCue(
        cells[0],
        ItemType.valueOf(cells[1]),
        Double.parseDouble(cells[2]),
        Place.valueOf(cells[3]),
        Pattern.compile(cells[4]));
  }

  /** Takes text in lower case. In the author's own words, a repeat counts half as much again. */
  static Map<TypeCue, Double> strengths(String title, String opening, String own) {
    Map<Place, String> texts = Map.of(Place.TITLE, title, Place.OPENING, opening, Place.OWN, own);
    Map<TypeCue, Double> found = new LinkedHashMap<>();
    for (TypeCue cue : ALL) {
      int most = cue.place == Place.OWN ? 2 : 1;
      long count = cue.pattern.matcher(texts.get(cue.place)).results().limit(most).count();
      if (count > 0) {
        found.put(cue, cue.weight * (count + 1) / 2);
      }
    }
    return found;
  }
}
