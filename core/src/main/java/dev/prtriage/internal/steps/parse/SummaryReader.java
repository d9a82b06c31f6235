package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.steps.parse.prose.Coverage;
import dev.prtriage.internal.steps.parse.prose.SummaryPoints;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.Point;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds to each bot's summary the defects that only it names. Used for one pull request. */
final class SummaryReader {
  private static final Set<String> MAY_HIDE_POINTS =
      Set.of(
          SetAside.SUMMARY,
          SetAside.WALKTHROUGH,
          SetAside.PRAISE,
          SetAside.REPLY,
          SetAside.PROGRESS_REPORT,
          SetAside.NOTICE + ": found nothing",
          SetAside.NOTICE + ": review finished");

  private final List<CommentReading> readings;
  private final Map<String, Coverage> saidByReviewer = new HashMap<>();
  private final Set<String> withThreads = new HashSet<>();

  SummaryReader(List<CommentReading> readings) {
    this.readings = readings;
    readings.stream()
        .filter(reading -> reading.input().isInline())
        .forEach(reading -> withThreads.add(reading.name()));
  }

  CommentReading complete(CommentReading reading) {
    if (!mayHidePoints(reading)) {
      return reading;
    }
    ParsedComment parsed = reading.parsed();
    try {
      List<Point> found =
          new SummaryPoints(
                  reading.input(),
                  saidByReviewer.computeIfAbsent(reading.name(), this::saidBy),
                  withThreads.contains(reading.name()),
                  parsed.points().isEmpty())
              .find();
      // These must not make up for points that the comment counts and the parser missed.
      int stated = parsed.statedCount() == 0 ? 0 : parsed.statedCount() + found.size();
      return reading.with(parsed.toBuilder().addAllPoints(found).statedCount(stated).build());
    } catch (RuntimeException | StackOverflowError e) {
      return reading.failed("The built-in reader", e);
    }
  }

  private static boolean mayHidePoints(CommentReading reading) {
    Reviewer.Role role = reading.reviewer().role();
    if (reading.input().isInline()
        || role == Reviewer.Role.PERSON
        || role == Reviewer.Role.SERVICE_BOT
        || reading.reader() == CommentReading.Reader.USERS_PARSER
        || reading.failure() != null) {
      return false;
    }
    String reason = reading.parsed().reason();
    if (reason == null) {
      return reading.reader() == CommentReading.Reader.BUILT_IN_PARSER
          && (isMarkedAs(SetAside.SUMMARY, reading) || isMarkedAs(SetAside.WALKTHROUGH, reading));
    }
    // A bot that edits its summary in place keeps the last review under a notice about the next.
    return MAY_HIDE_POINTS.contains(reason)
        || (reason.equals(SetAside.STATUS_REPORT) && role == Reviewer.Role.UNKNOWN_BOT)
        || (reason.startsWith(SetAside.NOTICE + ":") && isMarkedAs(SetAside.WALKTHROUGH, reading));
  }

  private static boolean isMarkedAs(String reason, CommentReading reading) {
    return reading.reviewer().noise().stream()
        .anyMatch(
            noise ->
                noise.reason().equals(reason) && reading.comment().body().contains(noise.text()));
  }

  private Coverage saidBy(String reviewer) {
    Coverage said = new Coverage();
    readings.stream()
        .filter(reading -> reading.name().equals(reviewer))
        .flatMap(reading -> reading.parsed().points().stream())
        .filter(point -> point.role() != Point.Role.REASSURANCE)
        .forEach(said::add);
    return said;
  }
}
