package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** cubic: the prompt in its review lists every finding, those without a thread too. */
final class CubicParser implements ReviewerParser {
  private static final Pattern VIOLATION =
      Pattern.compile("<violation number=\"\\d++\" location=\"([^\"<>]*+)\">");

  @Override
  public String reviewer() {
    return "cubic";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Point> points = new ArrayList<>();
    for (Block code :
        input.isInline() ? List.<Block>of() : Block.find(input.blocks(), Block.Kind.CODE)) {
      for (String entry : code.text().split("</violation>", -1)) {
        Matcher start = VIOLATION.matcher(entry);
        if (start.find()) {
          points.add(
              input
                  .point(Block.parse(entry.substring(start.end())))
                  .at(start.group(1))
                  .role(Point.Role.RESTATEMENT)
                  .build());
        }
      }
    }
    return ParsedComment.of(points);
  }
}
