package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Optional;

/**
 * Reads what a bot wrote and no parser took. What is not plainly a notice, a report or a summary is
 * a finding. {@link SummaryPoints} then looks through what was set aside.
 */
public final class BotFallback {
  private BotFallback() {}

  public static ParsedComment read(ParserInput input, Reviewer bot, Speaker speaker) {
    if (input.isInline()) {
      return inline(input, bot);
    }
    BotChatter chatter = new BotChatter(input, bot);
    Optional<String> reason = chatter.byItsOpening(speaker != Speaker.REVIEWER);
    if (reason.isPresent()) {
      // Asked a question, a bot may answer with a review.
      List<Point> located =
          reason.get().equals(SetAside.REPLY)
              ? SectionedReview.split(input).points().stream()
                  .filter(point -> point.startLine() != null)
                  .toList()
              : List.of();
      return ParsedComment.builder().points(located).reason(reason.get()).build();
    }
    ParsedComment split = split(input);
    if (!split.points().isEmpty()) {
      return split;
    }
    return chatter
        .byItsText()
        .map(ParsedComment::setAside)
        .orElseGet(
            () -> ParsedComment.of(Points.judged(Wording.withTellingTitle(chatter.whole()))));
  }

  private static ParsedComment inline(ParserInput input, Reviewer bot) {
    List<Block> blocks = Banners.without(input, Documents.standard());
    Point point = Points.withStrike(input.point(blocks).build());
    if (point.severity() != null || point.assumedSeverity() != null) {
      return ParsedComment.of(point);
    }
    if (bot.role() != Reviewer.Role.UNKNOWN_BOT) {
      // A known bot comments on a line to find fault, in any language, unless it only praises.
      boolean praises = Intent.isFavourable(point.title()) && !Intent.isRequest(point);
      return ParsedComment.of(point.toBuilder().unclear(praises).build());
    }
    return Courtesy.reasonToSetAside(input, blocks)
        .map(ParsedComment::setAside)
        .orElseGet(() -> ParsedComment.of(Points.judged(point)));
  }

  private static ParsedComment split(ParserInput input) {
    ParsedComment listed = ListedReview.split(input);
    if (listed.statedCount() > 0) {
      return listed;
    }
    // Bots list what a change does in the same way as what is wrong with it.
    boolean listsProblems =
        !listed.points().isEmpty()
            && 2 * listed.points().stream().filter(BotFallback::isRequest).count()
                >= listed.points().size();
    ParsedComment laidOut = SectionedReview.split(input);
    int found = laidOut.points().size();
    return listsProblems && (found == 0 || (found < listed.points().size() && isOneList(input)))
        ? listed
        : laidOut;
  }

  /** Returns whether nothing divides the comment, apart from a heading at its top. */
  private static boolean isOneList(ParserInput input) {
    return Section.of("", input.blocks().subList(1, input.blocks().size())).subsections().isEmpty();
  }

  private static boolean isRequest(Point point) {
    return point.severity() != null
        || point.startLine() != null
        || Wording.asksForSomething(point.title() + " " + point.body());
  }
}
