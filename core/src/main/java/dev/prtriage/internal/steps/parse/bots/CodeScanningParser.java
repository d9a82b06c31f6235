package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.regex.Pattern;

/**
 * GitHub code scanning: its messages link to bare numbers, which lead nowhere outside the alert.
 */
final class CodeScanningParser implements ReviewerParser {
  private static final Pattern NUMBER_LINK =
      Pattern.compile("\\[([^\\[\\]]{1,300})\\]\\(\\d{1,4}\\)");

  @Override
  public String reviewer() {
    return "code-scanning";
  }

  @Override
  public boolean recognises(ParserInput input) {
    return input.isInline() && input.isBy(reviewer());
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    Point point = input.point(input.blocks()).build();
    return ParsedComment.of(
        point.toBuilder().body(NUMBER_LINK.matcher(point.body()).replaceAll("$1")).build());
  }
}
