package dev.prtriage.internal.steps.rank;

import dev.prtriage.model.Finding;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The order of a result's findings. It is total, so the order of comments does not show. */
public final class Ranking {
  private static final Comparator<Finding> ORDER =
      Comparator.comparing((Finding finding) -> !finding.isOpen())
          .thenComparing(Finding::severity)
          .thenComparing(Finding::confidence, Comparator.reverseOrder())
          .thenComparing(finding -> Objects.requireNonNullElse(finding.path(), ""))
          .thenComparing(finding -> Objects.requireNonNullElse(finding.startLine(), 0))
          .thenComparing(Finding::id);

  private Ranking() {}

  public static List<Finding> rank(List<Finding> findings) {
    return findings.stream().sorted(ORDER).toList();
  }
}
