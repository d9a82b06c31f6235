package dev.prtriage.internal.steps.decide;

import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;

/**
 * How likely a point is to hold. A heuristic for ranking: the weights were chosen, not measured.
 */
final class Confidence {
  private Confidence() {}

  static int of(Finding finding) {
    int evidence =
        finding.evidence().stream()
            .map(Evidence::kind)
            .distinct()
            .mapToInt(Confidence::weight)
            .sum();
    return Math.max(5, Math.min(95, 70 + (finding.byPerson() ? 15 : 0) + evidence));
  }

  private static int weight(Evidence.Kind kind) {
    return switch (kind) {
      case CORROBORATED -> 15;
      case NEEDS_VERIFICATION, OUTSIDE_DIFF -> -10;
      case CODE_GONE, FILE_REMOVED, CONTRADICTED, ACKNOWLEDGED_IN_CODE, LIKELY_FIXED -> -25;
      case NOOP_SUGGESTION, ALREADY_APPLIED, QUOTE_FROM_DESCRIPTION -> -60;
      case OUTDATED, CODE_MOVED, TWIN, SIBLINGS, RULE, UNKNOWN -> 0;
    };
  }
}
