package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.Category;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Devin: its hidden marker says what kind of finding a comment is, and where. */
final class DevinParser implements ReviewerParser {
  private static final String MARKER = "devin-review-comment";

  private static final Pattern ISSUES = Pattern.compile("\\W{0,6}(\\d{1,4}) issues? ");
  private static final Pattern REFERS =
      Pattern.compile("\\*\\(Refers to lines? (\\d{1,7})(?:-(\\d{1,7}))?\\)\\*");

  @Override
  public String reviewer() {
    return "devin";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Point> marked =
        Block.split(
                input.blocks(),
                block -> block.is(Block.Kind.HIDDEN) && block.text().startsWith(MARKER))
            .stream()
            .map(run -> read(input, run))
            .toList();
    return marked.isEmpty() && !input.isInline() ? inFolds(input) : ParsedComment.of(marked);
  }

  /** What it cannot attach stands in a counted fold, one heading each. */
  private static ParsedComment inFolds(ParserInput input) {
    Tally tally = new Tally();
    for (Block fold : Runs.only(Block.Kind.DETAILS, input.blocks())) {
      Matcher stated = ISSUES.matcher(fold.plainText());
      if (stated.lookingAt()) {
        List<Point> points =
            Block.split(fold.children(), block -> block.is(Block.Kind.HEADING)).stream()
                .map(run -> input.point(run).atPlaceIn(run.get(0).text()).build())
                .toList();
        tally.add(
            new Counted(fold.plainText(), Integer.parseInt(stated.group(1))),
            points,
            input,
            fold.children());
      }
    }
    return tally.result();
  }

  private static Point read(ParserInput input, List<Block> run) {
    Point.Builder point =
        input.point(run.stream().filter(block -> !REFERS.matcher(block.text()).matches()).toList());
    // It comments on the whole file when the lines are outside the diff.
    run.stream()
        .flatMap(block -> REFERS.matcher(block.text()).results())
        .limit(1)
        .forEach(
            lines ->
                point
                    .startLine(Integer.valueOf(lines.group(1)))
                    .endLine(lines.group(2) == null ? null : Integer.valueOf(lines.group(2))));
    try {
      Json marker = Json.parse(run.get(0).text().substring(MARKER.length()));
      if (marker.get("kind").text("").equals("security")) {
        point.category(Category.SECURITY);
      }
      if (!input.isInline()) {
        point
            .path(marker.get("file_path").textOrNull())
            .startLine(marker.get("start_line").intOrNull())
            .endLine(marker.get("end_line").intOrNull());
      }
      return point.build();
    } catch (JsonException unreadable) {
      return point.build();
    }
  }
}
