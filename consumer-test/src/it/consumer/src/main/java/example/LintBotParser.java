package example;

import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;

/** Reads a bot whose comments are "LINT|severity|text". */
public final class LintBotParser implements ReviewerParser {
  /** For the service loader. */
  public LintBotParser() {}

  @Override
  public String reviewer() {
    return "lint-bot";
  }

  @Override
  public boolean recognises(ParserInput input) {
    return input.body().startsWith("LINT|");
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    String[] cells = input.body().split("\\|", 3);
    return ParsedComment.of(
        Point.builder().severity(input.severity(cells[1]).orElse(null)).body(cells[2]).build());
  }
}
