package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.reviewers.Mark;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.steps.parse.bots.BuiltInParsers;
import dev.prtriage.internal.steps.parse.prose.BotSummary;
import dev.prtriage.internal.steps.parse.prose.Disposition;
import dev.prtriage.internal.steps.parse.prose.Notices;
import dev.prtriage.internal.steps.parse.prose.SaidPoints;
import dev.prtriage.internal.steps.parse.prose.SummaryPoints;
import dev.prtriage.internal.util.Cores;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.List;

/** Adds to each bot's summary the defects that only it names. */
final class SummaryReader {
  private SummaryReader() {}

  /** Takes all the comments of one pull request, oldest first. */
  static void complete(List<CommentReading> readings, InlineCounts counts, Documents documents) {
    Cores.forEach(
        List.copyOf(Lists.groupBy(readings, reading -> reading.name).values()),
        own -> completeOneReviewers(own, counts, documents));
  }

  private static void completeOneReviewers(
      List<CommentReading> readings, InlineCounts counts, Documents documents) {
    SaidPoints said =
        new SaidPoints(
            readings.stream()
                .flatMap(reading -> reading.parsed.points().stream())
                .filter(point -> point.role() != Point.Role.REASSURANCE)
                .toList());
    for (CommentReading reading : readings) {
      if (hasFreeProse(reading)) {
        try {
          add(SummaryPoints.find(summaryOf(reading, counts, documents), said, documents), reading);
        } catch (RuntimeException | StackOverflowError e) {
          reading.fail(ParserChain.BUILT_IN, e);
        }
      }
    }
  }

  /** These must not make up for points that the comment counts and the parser missed. */
  private static void add(List<Point> found, CommentReading reading) {
    int stated = reading.parsed.statedCount();
    reading.parsed =
        reading.parsed.toBuilder()
            .addAllPoints(found)
            .statedCount(stated == 0 ? 0 : stated + found.size())
            .build();
  }

  private static boolean hasFreeProse(CommentReading reading) {
    Reviewer bot = reading.reviewer;
    if (!reading.isBotsOverview()
        || bot.role() == Reviewer.Role.SERVICE_BOT
        || reading.failure != null) {
      return false;
    }
    Mark mark = reading.mark;
    return switch (reading.reader) {
      case USERS_PARSER -> false;
      // A bot that edits its walkthrough in place keeps it under a notice about the next review.
      case NOTICE -> mark == Mark.WALKTHROUGH;
      case MARK, BUILT_IN_PARSER -> mark != null ? mark.isAboutCode() : !bot.findings().isEmpty();
      case REPORT -> true;
      case FALLBACK -> Disposition.isUndecided(reading.parsed);
    };
  }

  private static BotSummary summaryOf(
      CommentReading reading, InlineCounts counts, Documents documents) {
    Mark mark = reading.mark;
    return new BotSummary(
        reading.input,
        BuiltInParsers.current(
                new Notices(reading.input, reading.reviewer, documents).prose(), reading.reviewer)
            .stream()
            .filter(block -> !wasRead(block, reading.parsed.points()))
            .toList(),
        reading.hasFindings() || counts.cameWithThreads(reading),
        reading.notice == Notice.CLEAN
            || reading.comment.reviewState() == Comment.ReviewState.APPROVED,
        reading.reader == CommentReading.Reader.REPORT || (mark != null && mark != Mark.SUMMARY));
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
}
