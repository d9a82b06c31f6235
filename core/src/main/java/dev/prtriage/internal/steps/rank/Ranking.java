package dev.prtriage.internal.steps.rank;

import dev.prtriage.internal.reasons.EvidenceKinds;
import dev.prtriage.internal.steps.dedup.Themes;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The order of a result's findings: open first, then by severity, and within a severity one finding
 * of each theme before a second of any. It is total, so the order of comments does not show.
 */
public final class Ranking {
  private static final Comparator<Ranked> BY_CLASS =
      Comparator.comparing((Ranked one) -> !one.finding().isOpen())
          .thenComparing(one -> one.finding().isRemark())
          .thenComparing(Ranked::severity)
          .thenComparing(Ranked::standing);

  private static final Comparator<Ranked> BY_SUPPORT =
      Comparator.comparingInt((Ranked one) -> -one.theme().reviewers())
          .thenComparingInt(one -> -one.finding().confidence())
          .thenComparingDouble(one -> -one.theme().agreement())
          .thenComparing(one -> Objects.requireNonNullElse(one.finding().path(), ""))
          .thenComparingInt(one -> Objects.requireNonNullElse(one.finding().startLine(), 0))
          .thenComparing(one -> one.finding().id());

  /** How much a finding still needs the author, most first. */
  private enum Standing {
    DISPUTED,
    LIVE,
    DOUBTFUL,
    WAITING,
    NOTHING_TO_FIX,
    LIKELY_FIXED
  }

  /** A finding with its sort keys. The turn counts the findings of its theme that rank higher. */
  private record Ranked(Finding finding, Themes.Theme theme, Standing standing, int turn) {
    Severity severity() {
      return finding.severity();
    }
  }

  private Ranking() {}

  public static List<Finding> rank(List<Finding> findings, Themes themes) {
    List<Ranked> ranked = new ArrayList<>();
    findings.forEach(one -> ranked.add(new Ranked(one, themes.of(one), standing(one), 0)));
    ranked.sort(BY_CLASS.thenComparing(BY_SUPPORT));

    Map<Integer, Integer> turns = new HashMap<>();
    ranked.replaceAll(
        one ->
            one.standing() == Standing.LIVE || one.standing() == Standing.DISPUTED
                ? new Ranked(
                    one.finding(),
                    one.theme(),
                    one.standing(),
                    turns.merge(one.theme().key(), 1, Integer::sum) - 1)
                : one);
    ranked.sort(BY_CLASS.thenComparingInt(Ranked::turn));
    return ranked.stream().map(Ranked::finding).toList();
  }

  private static Standing standing(Finding finding) {
    if (finding.has(Evidence.Kind.LIKELY_FIXED)) {
      return Standing.LIKELY_FIXED;
    }
    if (finding.action() == Action.DISMISS) {
      return Standing.NOTHING_TO_FIX;
    }
    if (finding.action() == Action.WAIT) {
      return Standing.WAITING;
    }
    if (finding.state() == State.REJECTED) {
      return Standing.DISPUTED;
    }
    return isDoubtful(finding) ? Standing.DOUBTFUL : Standing.LIVE;
  }

  private static boolean isDoubtful(Finding finding) {
    if (finding.verdict() != null) {
      return finding.verdict() != Verdict.VALID;
    }
    return finding.evidence().stream()
        .map(Evidence::kind)
        .anyMatch(
            kind -> EvidenceKinds.DOUBTS.contains(kind) || EvidenceKinds.DISPROOFS.contains(kind));
  }
}
