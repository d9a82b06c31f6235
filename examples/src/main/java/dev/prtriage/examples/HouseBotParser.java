package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a team's own bot, which lists its findings as "- src/Cart.java:12 | high | What is wrong".
 */
public final class HouseBotParser implements ReviewerParser {
  /** Returns a client that uses this parser, and knows a GitLab account for CodeRabbit. */
  public static TriageClient client() {
    return Triage.builder()
        .parser(new HouseBotParser())
        .reviewerLogin("ci-review", "coderabbit")
        .build();
  }

  @Override
  public String reviewer() {
    return "house-bot";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    if (input.body().startsWith("All clear")) {
      return ParsedComment.setAside("found nothing");
    }
    List<Point> points = new ArrayList<>();
    for (Block item : Block.find(input.blocks(), Block.Kind.ITEM)) {
      String[] cells = item.text().split(" \\| ", 3);
      Severity severity = input.severity(cells[1]).orElse(null);
      points.add(Point.builder().at(cells[0]).severity(severity).body(cells[2]).build());
    }
    return ParsedComment.of(points);
  }
}
