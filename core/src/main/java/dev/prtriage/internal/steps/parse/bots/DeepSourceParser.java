package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.model.Severity;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;

/** DeepSource: its lowest tier is "minor", which for style and documentation means a nitpick. */
final class DeepSourceParser implements ReviewerParser {
  @Override
  public String reviewer() {
    return "deepsource";
  }

  @Override
  public boolean recognises(ParserInput input) {
    return input.isInline() && input.isBy(reviewer());
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    Point point = input.point(input.blocks()).build();
    boolean cosmetic =
        input.body().contains("category_doc") || input.body().contains("category_style");
    return ParsedComment.of(
        cosmetic && point.severity() == Severity.MINOR
            ? point.toBuilder().severity(Severity.NITPICK).build()
            : point);
  }
}
