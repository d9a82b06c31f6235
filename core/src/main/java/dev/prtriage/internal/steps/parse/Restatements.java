package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.text.Tokens;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Anchor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a summary's entries with the threads that they repeat, so that each counts once. */
final class Restatements {

  private final Map<List<Object>, Point> threads = new HashMap<>();
  // By identity: two threads may say the very same.
  private final IdentityHashMap<Point, Point> threadOfEntry = new IdentityHashMap<>();
  private final IdentityHashMap<Point, Point> entryOfThread = new IdentityHashMap<>();

  Restatements(List<CommentReading> readings) {
    List<CommentReading> summaries =
        readings.stream()
            .filter(reading -> reading.parsed.points().stream().anyMatch(Restatements::isEntry))
            .toList();
    Set<String> restating =
        summaries.stream().map(reading -> reading.name).collect(Collectors.toSet());
    readings.stream().filter(reading -> restating.contains(reading.name)).forEach(this::index);
    summaries.forEach(this::match);
  }

  /**
   * An entry that links to a thread holds no text of its own, even if the thread has been deleted.
   */
  boolean isOnlyRepeat(Point point) {
    return isEntry(point)
        && (point.restatedCommentId() != null || threadOfEntry.containsKey(point));
  }

  /** Returns the latest entry that repeats this thread's point, or null. */
  @Nullable Point of(Point thread) {
    return entryOfThread.get(thread);
  }

  private static boolean isEntry(Point point) {
    return point.role() == Point.Role.RESTATEMENT;
  }

  private void index(CommentReading reading) {
    Anchor anchor = reading.comment.anchor();
    if (anchor == null
        || reading.parsed.points().isEmpty()
        || isEntry(reading.parsed.points().get(0))) {
      return;
    }
    Point point = reading.parsed.points().get(0);
    threads.put(List.of(reading.name, reading.comment.id()), point);
    threads.put(List.of(reading.name, "", Tokens.of(point.title())), point);
    threads.put(List.of(reading.name, anchor.path(), Tokens.of(point.title())), point);
    Stream.of(
            anchor.startLine(),
            anchor.endLine(),
            anchor.originalStartLine(),
            anchor.originalEndLine())
        .filter(Objects::nonNull)
        .forEach(line -> threads.put(List.of(reading.name, anchor.path(), line), point));
  }

  private void match(CommentReading summary) {
    for (Point entry : summary.parsed.points()) {
      Point thread = isEntry(entry) ? find(summary.name, entry) : null;
      if (thread != null) {
        threadOfEntry.put(entry, thread);
        entryOfThread.put(thread, entry);
      }
    }
  }

  private @Nullable Point find(String reviewer, Point entry) {
    if (entry.restatedCommentId() != null) {
      return threads.get(List.of(reviewer, entry.restatedCommentId()));
    }
    String path = Objects.requireNonNullElse(entry.path(), "");
    Point sameTitle = threads.get(List.of(reviewer, path, Tokens.of(entry.title())));
    if (sameTitle != null || entry.startLine() == null) {
      return sameTitle;
    }
    Point samePlace = threads.get(List.of(reviewer, path, entry.startLine()));
    return samePlace != null && saysTheSame(entry, samePlace) ? samePlace : null;
  }

  /** One line can hold two findings, so most of the entry's words must be in the thread too. */
  private static boolean saysTheSame(Point entry, Point thread) {
    Set<String> said = new HashSet<>(Tokens.of(thread.title() + " " + thread.body()));
    List<String> words = Tokens.of(entry.title());
    return 2 * words.stream().filter(said::contains).count() > words.size();
  }
}
