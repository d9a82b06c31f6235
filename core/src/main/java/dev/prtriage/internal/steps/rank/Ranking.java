package dev.prtriage.internal.steps.rank;

import dev.prtriage.internal.reasons.EvidenceKinds;
import dev.prtriage.internal.steps.dedup.Themes;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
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
          .thenComparing(one -> one.finding().severity())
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

  /** A finding with its sort keys. */
  private record Ranked(Finding finding, Themes.Theme theme, Standing standing) {}

  private Ranking() {}

  public static List<Finding> rank(List<Finding> findings, Themes themes) {
    List<Ranked> ranked = new ArrayList<>();
    findings.forEach(one -> ranked.add(new Ranked(one, themes.of(one), standing(one))));
    ranked.sort(BY_CLASS.thenComparing(BY_SUPPORT));

    // A finding's turn counts those of its theme that rank higher.
    Map<Integer, Integer> seenByTheme = new HashMap<>();
    Map<String, Integer> turns = new HashMap<>();
    for (Ranked one : ranked) {
      if (one.standing() == Standing.LIVE || one.standing() == Standing.DISPUTED) {
        turns.put(one.finding().id(), seenByTheme.merge(one.theme().key(), 1, Integer::sum) - 1);
      }
    }
    ranked.sort(BY_CLASS.thenComparingInt(one -> turns.getOrDefault(one.finding().id(), 0)));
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
