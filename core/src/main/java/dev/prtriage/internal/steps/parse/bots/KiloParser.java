package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Kilo: the tables of its summary, which repeat its threads and add what lies outside the diff. */
final class KiloParser implements ReviewerParser {
  private static final Pattern LINES = Pattern.compile("\\d{1,7}(?:-\\d{1,7})?");

  @Override
  public String reviewer() {
    return "kilo";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Point> points = new ArrayList<>();
    if (!input.isInline()) {
      collect(
          input,
          Runs.until(
              block -> block.is(Block.Kind.HIDDEN) && block.text().equals("kilo-review-history"),
              input.blocks()),
          points);
    }
    return ParsedComment.of(points);
  }

  private static void collect(ParserInput input, List<Block> blocks, List<Point> points) {
    Severity severity = null;
    for (Block block : blocks) {
      if (block.is(Block.Kind.HEADING)) {
        severity = input.severity(block.text()).orElse(null);
      } else if (block.is(Block.Kind.DETAILS) && !Counted.of(block).mentions("resolved")) {
        collect(input, block.children(), points);
      } else if (Runs.firstLine(block).replace(" ", "").startsWith("|File|Line|Issue|")) {
        for (List<String> row :
            TableRows.ofMarkdown(block.text()).stream()
                .skip(2)
                .filter(cells -> cells.size() > 2)
                .toList()) {
          Point.Builder point =
              input
                  .point(List.of(Block.paragraph(row.get(2))))
                  .role(Point.Role.RESTATEMENT)
                  .at(row.get(0) + (LINES.matcher(row.get(1)).matches() ? ":" + row.get(1) : ""));
          points.add((severity == null ? point : point.severity(severity)).build());
        }
      }
    }
  }
}
