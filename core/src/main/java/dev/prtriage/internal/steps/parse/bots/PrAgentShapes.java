package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The comments of PR-Agent, which Qodo grew out of: code suggestions, and the two guides. */
final class PrAgentShapes {
  private static final Pattern IMPORTANCE =
      Pattern.compile("Suggestion importance\\[1-10\\]: (\\d{1,2})");
  private static final Pattern INLINE_TAIL =
      Pattern.compile(" ?\\[([\\w ]{1,40}), importance: (\\d{1,2})\\]");
  private static final Pattern PLACE_LINK =
      Pattern.compile("\\[[^\\[\\]]{1,400} \\[\\d{1,7}(?:-\\d{1,7})?\\]\\]\\(\\S*+");
  private static final String SECURITY = "<strong>Security concerns</strong>";

  private PrAgentShapes() {}

  static Point inline(ParserInput input) {
    Matcher tail =
        INLINE_TAIL.matcher(input.blocks().isEmpty() ? "" : Runs.firstLine(input.blocks().get(0)));
    if (!tail.find()) {
      return input.point(input.blocks()).build();
    }
    String text = INLINE_TAIL.matcher(input.blocks().get(0).text()).replaceFirst("");
    return input
        .point(Runs.withFirst(text, input.blocks()))
        .severity(severity(tail.group(2)))
        .build();
  }

  static List<Point> read(ParserInput input) {
    List<Block> current =
        Runs.until(block -> block.plainText().startsWith("Previous suggestions"), input.blocks());
    if (input.body().contains("PR Code Suggestions")) {
      return Runs.only(Block.Kind.DETAILS, current).stream()
          .filter(item -> item.children().stream().anyMatch(PrAgentShapes::isPlace))
          .map(item -> suggestion(input, item))
          .toList();
    }
    if (input.body().contains("PR Reviewer Guide")) {
      return Stream.concat(securityConcern(input), LinkedAreas.read(input).stream()).toList();
    }
    return input.body().contains("PR Compliance Guide") ? redRows(input, current) : List.of();
  }

  private static Point suggestion(ParserInput input, Block item) {
    List<Block> text =
        item.children().stream()
            .filter(
                block ->
                    !isPlace(block) && !block.is(Block.Kind.DETAILS) && !block.is(Block.Kind.ITEM))
            .toList();
    Point.Builder point =
        input
            .point(item.label().replace("<s>", "").replace("</s>", ""), text)
            .addressed(item.label().contains("<s>"));
    item.children().stream()
        .filter(PrAgentShapes::isPlace)
        .limit(1)
        .forEach(link -> point.at(Runs.firstLine(link)));
    IMPORTANCE
        .matcher(item.text())
        .results()
        .limit(1)
        .forEach(score -> point.severity(severity(score.group(1))));
    return point.build();
  }

  private static Stream<Point> securityConcern(ParserInput input) {
    return TableRows.ofHtml(input.body()).stream()
        .flatMap(List::stream)
        .filter(cell -> cell.contains(SECURITY))
        .map(
            cell ->
                input
                    .point(Block.parse(cell.substring(cell.indexOf(SECURITY) + SECURITY.length())))
                    .category(Category.SECURITY)
                    .build());
  }

  /** A coloured circle in the table's first column holds for the folds after it. */
  private static List<Point> redRows(ParserInput input, List<Block> blocks) {
    List<Point> points = new ArrayList<>();
    boolean red = false;
    for (Block block : blocks) {
      if (block.is(Block.Kind.PARAGRAPH)
          && Stream.of("🔴", "🟢", "🟡", "⚪", "</table>").anyMatch(block.text()::contains)) {
        red = block.text().contains("🔴");
      } else if (red && block.is(Block.Kind.DETAILS)) {
        points.add(input.point(block.label(), block.children()).atPlaceIn(block.text()).build());
      }
    }
    return points;
  }

  private static boolean isPlace(Block block) {
    return PLACE_LINK.matcher(Runs.firstLine(block)).lookingAt();
  }

  private static Severity severity(String importance) {
    int score = Integer.parseInt(importance);
    return score >= 9 ? Severity.MAJOR : score >= 7 ? Severity.MEDIUM : Severity.MINOR;
  }
}
