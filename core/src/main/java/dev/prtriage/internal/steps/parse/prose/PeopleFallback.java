package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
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

  /**
   * Reads the comment.
   *
   * @param mayBeNote whether the pull request's author wrote it, and nobody has answered it
   */
  public static ParsedComment read(ParserInput input, boolean mayBeNote) {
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
    if (!mayBeNote || isReview(input, whole, parsed)) {
      return parsed;
    }
    return switch (AuthorsNotes.intentOf(input.blocks())) {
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
            .addPoints(Points.judged(Points.placed(whole)))
            .build()
        : split;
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
