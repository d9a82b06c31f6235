package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Settings;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;

/** Reads any bot as its profile says. */
final class ProfileLayout extends Layout {
  private final Reviewer bot;

  ProfileLayout(ParserInput input, Reviewer bot) {
    super(input);
    this.bot = bot;
  }

  @Override
  void readInline() {
    if (bot.settings().all(Key.COSMETIC).stream().anyMatch(input.body()::contains)) {
      Point.Builder point = input.point(blocks);
      add(point.build().severity() == Severity.MINOR ? point.severity(Severity.NITPICK) : point);
    }
  }

  @Override
  void readSummary() {
    for (Settings rule : bot.findings()) {
      points.addAll(new ProfileFindings(input, rule).read(BuiltInParsers.current(blocks, bot)));
    }
  }
}
