package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Optional;

/**
 * Reads what a person wrote. No format is owed, so only what is wholly understood is set aside, and
 * what shows no request is marked as unclear.
 */
public final class PeopleFallback {
  private PeopleFallback() {}

  public static ParsedComment read(ParserInput input, Speaker speaker) {
    if (input.comment().reviewState() == Comment.ReviewState.CHANGES_REQUESTED) {
      ParsedComment parsed = split(input, input.point(input.blocks()).build());
      return parsed.toBuilder()
          .points(parsed.points().stream().map(PeopleFallback::asBlocking).toList())
          .build();
    }
    Optional<String> reason = Courtesy.reasonToSetAside(input, input.blocks());
    if (reason.isPresent()) {
      return ParsedComment.setAside(reason.get());
    }
    Point whole = input.point(input.blocks()).build();
    ParsedComment parsed =
        input.isInline() ? ParsedComment.of(Points.judged(whole)) : split(input, whole);
    if (speaker == Speaker.REVIEWER || isReview(input, whole, parsed)) {
      return parsed;
    }
    return switch (AuthorsNotes.intentOf(input.blocks(), speaker)) {
      case NOTHING -> ParsedComment.setAside(SetAside.AUTHORS_NOTE);
      case UNCLEAR ->
          ParsedComment.of(
              (input.isInline() ? whole : Points.placed(whole)).toBuilder().unclear(true).build());
      case REQUEST -> parsed;
    };
  }

  private static ParsedComment split(ParserInput input, Point whole) {
    ParsedComment split = ListedReview.split(input);
    ReviewShape shape = new ReviewShape(input, whole);
    if (split.statedCount() == 0 && (shape.isReview() || shape.isAllProblemsOrPraise())) {
      ParsedComment sectioned = SectionedReview.split(input);
      split = sectioned.points().isEmpty() ? split : sectioned;
    }
    return split.points().isEmpty()
        ? ParsedComment.builder()
            .statedCount(split.statedCount())
            .addPoints(judged(input, Points.placed(whole)))
            .build()
        : split;
  }

  /** Under a quotation, people mostly argue: "should" and "could" are then no request. */
  private static Point judged(ParserInput input, Point whole) {
    boolean argues =
        whole.severity() == null
            && input.blocks().stream()
                .anyMatch(block -> block.is(Block.Kind.QUOTE) && !Clauses.isAlert(block))
            && !Intent.isDemand(whole);
    return argues ? whole.toBuilder().unclear(true).build() : Points.judged(whole);
  }

  private static Point asBlocking(Point point) {
    return point.toBuilder().assumedSeverity(Severity.MAJOR).unclear(false).build();
  }

  /** Returns whether it has a review's form, as when the author's agent posts one. */
  private static boolean isReview(ParserInput input, Point whole, ParsedComment parsed) {
    List<Point> points = parsed.points();
    return parsed.statedCount() > 0
        || whole.severity() != null
        || whole.suggestion() != null
        || new ReviewShape(input, whole).isReview()
        || points.stream().anyMatch(point -> point.severity() != null && !point.addressed())
        || (points.size() > 1
            && points.stream()
                .allMatch(
                    point -> point.startLine() != null && Wording.asksForSomething(point.body())));
  }
}
