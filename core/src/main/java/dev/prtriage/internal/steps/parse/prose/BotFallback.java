package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Optional;

/**
 * Reads what a bot wrote and no parser took. What is not plainly a notice, a report or a summary is
 * a finding.
 */
public final class BotFallback {
  private BotFallback() {}

  public static ParsedComment read(ParserInput input, Reviewer bot, boolean byPullRequestAuthor) {
    if (input.isInline()) {
      return ParsedComment.of(input.point(input.blocks()).build());
    }
    BotChatter chatter = new BotChatter(input, bot);
    Optional<String> reason = chatter.byItsOpening(byPullRequestAuthor);
    if (reason.isPresent()) {
      // Asked a question, a bot may answer with a review.
      List<Point> located =
          reason.get().equals(SetAside.REPLY)
              ? SectionedReview.split(input).stream()
                  .filter(point -> point.startLine() != null)
                  .toList()
              : List.of();
      return ParsedComment.builder().points(located).reason(reason.get()).build();
    }
    ParsedComment split = split(input);
    if (!split.points().isEmpty()) {
      return split;
    }
    Point point = Wording.withTellingTitle(chatter.whole());
    return chatter
        .byItsText()
        .map(ParsedComment::setAside)
        .orElseGet(() -> split.toBuilder().addPoints(point).build());
  }

  private static ParsedComment split(ParserInput input) {
    ParsedComment listed = ListedReview.split(input);
    // Bots list what a change does in the same way as what is wrong with it.
    boolean listsProblems =
        !listed.points().isEmpty()
            && 2 * listed.points().stream().filter(BotFallback::isRequest).count()
                >= listed.points().size();
    if (listed.statedCount() > 0) {
      return listed;
    }
    List<Point> sectioned = SectionedReview.split(input);
    List<Point> tabled = TabledReview.split(input);
    // Where there are both, the table is an index of the sections.
    List<Point> laidOut = tabled.size() > sectioned.size() ? tabled : sectioned;
    return listsProblems
            && (laidOut.isEmpty() || (laidOut.size() < listed.points().size() && isOneList(input)))
        ? listed
        : ParsedComment.of(laidOut);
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
