package dev.prtriage.internal.reasons;

import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Verdict;

/**
 * The standard policy's routine reasons. They restate a finding's facts, so views may omit them.
 */
public final class Reasons {
  public static final String NOTHING_AGAINST = "The checks found nothing against it.";
  public static final String NOT_CHECKED = "It could not be checked against the code.";

  public static final String ANSWERED = "It was answered, and the reviewer has not replied.";

  private Reasons() {}

  /** Takes the severity or category that calls for a person. */
  public static String personDecides(Enum<?> label) {
    return "A person decides on a " + label + " finding.";
  }

  /** Returns whether the reason adds nothing to the finding's labels and evidence. */
  public static boolean restatesFacts(Finding finding) {
    String reason = finding.reason();
    return reason.isBlank()
        || reason.equals(ANSWERED)
        || reason.equals(NOTHING_AGAINST)
        || reason.equals(NOT_CHECKED)
        || reason.equals(personDecides(finding.severity()))
        || reason.equals(personDecides(Category.SECURITY))
        || finding.evidence().stream().anyMatch(fact -> fact.detail().equals(reason));
  }

  /** Returns "Judged false positive, confidence 90.", or "" if there is no verdict. */
  public static String judged(Finding finding) {
    Verdict verdict = finding.verdict();
    return verdict == null
        ? ""
        : "Judged %s, confidence %s."
            .formatted(verdict.toString().replace('_', ' '), finding.confidence());
  }

  /**
   * Returns the reason and then the verdict, for a view that has no other place for the verdict.
   */
  public static String withVerdict(Finding finding) {
    return (finding.reason() + " " + judged(finding)).strip();
  }

  /** Stands in for the reason of a validator that gave none. */
  public static String usualFor(Verdict verdict) {
    return switch (verdict) {
      case VALID -> "The validator upholds it.";
      case FALSE_POSITIVE -> "This does not apply to the code as it is.";
      case ALREADY_FIXED -> "The code no longer has this problem.";
      case STYLE_CHOICE -> "This is a matter of style, and we prefer it as it is.";
      case OUT_OF_SCOPE -> "This is outside the scope of this change.";
      case DEFERRED -> "We will come back to this in a later change.";
      case UNCLEAR -> "The validator could not tell.";
    };
  }
}
