package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.List;

/**
 * Scores how likely a finding is to be worth acting on, where no validator has judged it.
 *
 * <p>The five weights are log-odds from one logistic regression over three public sets of labelled
 * review comments, with an intercept for each set. The sets' base rates differ too much to share an
 * intercept, so none is used: a finding with no signal scores 50. The weights of evidence were
 * chosen, because those sets hold no code. See docs/accuracy.md.
 */
final class Confidence {
  private static final double LOG_AGREEMENT = 2.0;
  private static final double BY_PERSON = 1.2;
  private static final double HAS_SUGGESTION = 1.2;
  private static final double QUOTES_CODE = 0.1;
  private static final double ASKS_TO_VERIFY = -0.8;

  private static final int LOWEST = 5;
  private static final int HIGHEST = 95;
  private static final int OPENING = 600;

  private Confidence() {}

  /** Takes the number of other reviewers that say the same, in part or in full. */
  static int of(Finding finding, Document text, double agreement) {
    List<Sentence> opening = text.opening(OPENING);
    double logOdds =
        LOG_AGREEMENT * StrictMath.log1p(agreement)
            + (finding.byPerson() ? BY_PERSON : 0)
            + (finding.suggestion() != null ? HAS_SUGGESTION : 0)
            + (opening.stream().anyMatch(one -> one.text().contains("`")) ? QUOTES_CODE : 0)
            + (opening.stream().anyMatch(one -> one.has(Cue.VERIFICATION)) ? ASKS_TO_VERIFY : 0);
    double score = Math.min(HIGHEST, 100 / (1 + StrictMath.exp(-logOdds)));
    for (Evidence.Kind kind : finding.evidence().stream().map(Evidence::kind).distinct().toList()) {
      score *= share(kind);
    }
    return (int) Math.max(LOWEST, Math.round(score));
  }

  /** Returns the share of the score that is left. No agreement outweighs a fact about the code. */
  private static double share(Evidence.Kind kind) {
    return switch (kind) {
      case NEEDS_VERIFICATION, OUTSIDE_DIFF -> 0.8;
      case CODE_GONE, FILE_REMOVED, CONTRADICTED, ACKNOWLEDGED_IN_CODE -> 0.5;
      case NOOP_SUGGESTION, ALREADY_APPLIED, QUOTE_FROM_DESCRIPTION, LIKELY_FIXED -> 0.1;
      case CORROBORATED, OUTDATED, CODE_MOVED, TWIN, SIBLINGS, RULE, LIKELY_REMARK, UNKNOWN -> 1;
    };
  }
}
