package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;

/** CodeAnt: the areas for review in its "Nitpicks" comment. */
final class CodeAntParser implements ReviewerParser {
  @Override
  public String reviewer() {
    return "codeant";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    return ParsedComment.of(input.isInline() ? List.of() : LinkedAreas.read(input));
  }
}
