package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.parser.Point;

/** The last touches to a point that was read from free text. */
final class Points {
  private Points() {}

  /** Returns the point at the first place that its text names. */
  static Point placed(Point point) {
    return point.toBuilder().atPlaceIn(point.body()).build();
  }

  /** Marks a point that is struck through as done, and one that shows no request as unclear. */
  static Point judged(Point point) {
    boolean labelled = point.severity() != null || point.assumedSeverity() != null;
    return withStrike(point).toBuilder().unclear(!labelled && !Intent.isRequest(point)).build();
  }

  static Point withStrike(Point point) {
    return Checklist.isStruck(point.body()) ? point.toBuilder().addressed(true).build() : point;
  }
}
