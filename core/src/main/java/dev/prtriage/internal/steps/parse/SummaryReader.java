package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.reviewers.Mark;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.steps.parse.bots.BuiltInParsers;
import dev.prtriage.internal.steps.parse.prose.BotSummary;
import dev.prtriage.internal.steps.parse.prose.Disposition;
import dev.prtriage.internal.steps.parse.prose.Notices;
import dev.prtriage.internal.steps.parse.prose.SummaryPoints;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds to each bot's summary the defects that only it names. Used for one pull request. */
final class SummaryReader {
  private final Documents documents;
  private final InlineCounts counts;
  private final Map<String, List<Point>> saidByReviewer = new HashMap<>();

  SummaryReader(List<CommentReading> readings, Documents documents) {
    this.documents = documents;
    this.counts = new InlineCounts(readings);
    for (CommentReading reading : readings) {
      reading.parsed().points().stream()
          .filter(point -> point.role() != Point.Role.REASSURANCE)
          .forEach(saidBy(reading)::add);
    }
  }

  CommentReading complete(CommentReading reading) {
    if (!hasFreeProse(reading)) {
      return reading;
    }
    ParsedComment parsed = reading.parsed();
    try {
      List<Point> found = SummaryPoints.find(summaryOf(reading), documents);
      saidBy(reading).addAll(found);
      // These must not make up for points that the comment counts and the parser missed.
      int stated = parsed.statedCount() == 0 ? 0 : parsed.statedCount() + found.size();
      return reading.with(parsed.toBuilder().addAllPoints(found).statedCount(stated).build());
    } catch (RuntimeException | StackOverflowError e) {
      return reading.failed("The built-in reader", e);
    }
  }

  private static boolean hasFreeProse(CommentReading reading) {
    Reviewer bot = reading.reviewer();
    if (reading.input().isInline()
        || !bot.isBot()
        || bot.role() == Reviewer.Role.SERVICE_BOT
        || reading.failure() != null) {
      return false;
    }
    Mark mark = reading.mark();
    return switch (reading.reader()) {
      case USERS_PARSER -> false;
      // A bot that edits its walkthrough in place keeps it under a notice about the next review.
      case NOTICE -> mark == Mark.WALKTHROUGH;
      case MARK, BUILT_IN_PARSER -> mark != null ? mark.isAboutCode() : !bot.findings().isEmpty();
      case REPORT -> true;
      case FALLBACK -> Disposition.isUndecided(reading.parsed());
    };
  }

  private BotSummary summaryOf(CommentReading reading) {
    Mark mark = reading.mark();
    return new BotSummary(
        reading.input(),
        BuiltInParsers.current(
                Notices.without(reading.input(), reading.reviewer(), documents), reading.reviewer())
            .stream()
            .filter(block -> !wasRead(block, reading.parsed().points()))
            .toList(),
        reading.hasFindings() || counts.cameWithThreads(reading),
        reading.notice() == Notice.CLEAN
            || reading.comment().reviewState() == Comment.ReviewState.APPROVED,
        reading.reader() == CommentReading.Reader.REPORT || (mark != null && mark != Mark.SUMMARY),
        List.copyOf(saidBy(reading)));
  }

  /** A parser that found points has read the folds, and each item that ends in a point's text. */
  private static boolean wasRead(Block block, List<Point> points) {
    if (!block.is(Block.Kind.ITEM)) {
      return block.is(Block.Kind.DETAILS) && !points.isEmpty();
    }
    String text = block.text().strip();
    return points.stream()
        .anyMatch(point -> !point.body().isBlank() && text.endsWith(point.body()));
  }

  private List<Point> saidBy(CommentReading reading) {
    return saidByReviewer.computeIfAbsent(reading.name(), name -> new ArrayList<>());
  }
}
