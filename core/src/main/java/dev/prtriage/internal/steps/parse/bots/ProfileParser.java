package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;

/** Reads any bot as its profile says. */
record ProfileParser(Reviewer bot) implements ReviewerParser {
  @Override
  public String reviewer() {
    return bot.name();
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    if (!input.isInline()) {
      return ParsedComment.of(
          bot.findings().stream()
              .flatMap(
                  findings ->
                      new ProfileFindings(input, findings)
                          .read(BuiltInParsers.current(input.blocks(), bot)).stream())
              .toList());
    }
    if (bot.settings().all(Key.COSMETIC).stream().noneMatch(input.body()::contains)) {
      return ParsedComment.of(List.of());
    }
    Point point = input.point(input.blocks()).build();
    return ParsedComment.of(
        point.severity() == Severity.MINOR
            ? point.toBuilder().severity(Severity.NITPICK).build()
            : point);
  }
}
