package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * "Areas for review": a bold label that links into the diff, then text. PR-Agent and CodeAnt both
 * write these.
 */
final class LinkedAreas {
  private static final Pattern LABEL =
      Pattern.compile("<a href=['\"]([^'\"<>]*+)['\"]><strong>([^<>]*+)</strong></a>");

  private LinkedAreas() {}

  static List<Point.Builder> read(ParserInput input) {
    List<String> texts = new ArrayList<>();
    Block.find(input.blocks(), Block.Kind.DETAILS).forEach(fold -> texts.add(fold.label()));
    Block.find(input.blocks(), Block.Kind.PARAGRAPH).forEach(block -> texts.add(block.text()));
    List<Point.Builder> areas = new ArrayList<>();
    for (String text : texts) {
      Matcher label = LABEL.matcher(text);
      if (label.find()) {
        Point.Builder point = input.point(List.of(Block.paragraph(text.substring(label.end()))));
        // A label such as "Possible bug" tells little alone.
        String title = point.build().title();
        point.title(label.group(2).strip() + (title.isEmpty() ? "" : ": " + title));
        areas.add(point.atPlaceIn(label.group(1)).assumedSeverity(Severity.MINOR));
      }
    }
    return areas;
  }
}
