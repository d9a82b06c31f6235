package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.Category;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.regex.Pattern;

/** Devin: its hidden marker says what kind of finding a comment is, and where. */
final class DevinLayout extends Layout {
  private static final String MARKER = "devin-review-comment";
  private static final Pattern ISSUES = Pattern.compile("\\W{0,6}(\\d{1,4}) issues? ");
  private static final Pattern REFERS =
      Pattern.compile("\\*\\(Refers to lines? (\\d{1,7})(?:-(\\d{1,7}))?\\)\\*");

  DevinLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readInline() {
    Block.split(blocks, block -> block.is(Block.Kind.HIDDEN) && block.text().startsWith(MARKER))
        .forEach(run -> add(marked(run)));
  }

  /** What it cannot attach has a marker too, or stands in a counted fold, one heading each. */
  @Override
  void readSummary() {
    readInline();
    if (points.isEmpty()) {
      Runs.only(Block.Kind.DETAILS, blocks)
          .forEach(fold -> countedFold(fold, ISSUES, this::readHeadings));
    }
  }

  private void readHeadings(List<Block> text) {
    Runs.underHeadings(text).forEach(run -> add(input.point(run).atPlaceIn(run.get(0).text())));
  }

  private Point.Builder marked(List<Block> run) {
    Point.Builder point =
        input.point(run.stream().filter(block -> !REFERS.matcher(block.text()).matches()).toList());
    // It comments on the whole file when the lines are outside the diff.
    REFERS.matcher(Runs.text(run)).results().findFirst().ifPresent(lines -> atLines(point, lines));
    try {
      Json marker = Json.parse(run.get(0).text().substring(MARKER.length()));
      if (marker.get("kind").text("").equals("security")) {
        point.category(Category.SECURITY);
      }
      return input.isInline()
          ? point
          : point
              .path(marker.get("file_path").textOrNull())
              .startLine(marker.get("start_line").intOrNull())
              .endLine(marker.get("end_line").intOrNull());
    } catch (JsonException unreadable) {
      return point;
    }
  }
}
