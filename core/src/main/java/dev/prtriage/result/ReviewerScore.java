package dev.prtriage.result;

import dev.prtriage.model.Evidence;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.FindingOutcome;
import java.util.Map;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One reviewer in a {@link ReviewerReport}. A point that it repeats counts once, and remarks do not
 * count. The maps hold no zeros. Immutable.
 *
 * @since 0.3.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ReviewerScore {
  static final int FEW = 10;

  ReviewerScore() {}

  /** Returns the name, as in {@link Finding#reviewer()}. */
  public abstract String reviewer();

  /** Returns whether it is a person, and not a bot. */
  public abstract boolean person();

  /** Returns how many pull requests it reviewed, with findings or without. */
  public abstract int pullRequests();

  /** Returns how many of its findings had each outcome. Duplicates share the surest of theirs. */
  public abstract Map<FindingOutcome, Integer> outcomes();

  /** Returns how many of the fixed findings nobody else raised. */
  public abstract int fixedAlone();

  /** Returns how many findings the checks doubted, each under the first evidence against it. */
  public abstract Map<Evidence.Kind, Integer> doubts();

  /** Returns how many findings were found to be false positives, by kind. */
  public abstract Map<FalsePositiveKind, Integer> falsePositives();

  /** Returns how many points it raised. */
  public final int findings() {
    return sum(outcomes());
  }

  /** Returns how many findings show any sign of a fix. */
  public final int fixed() {
    return outcomes().keySet().stream().filter(FindingOutcome::isFixed).mapToInt(this::count).sum();
  }

  /** Returns how many findings had this outcome. */
  public final int count(FindingOutcome outcome) {
    return outcomes().getOrDefault(outcome, 0);
  }

  /** Returns how many findings the checks doubted. */
  public final int doubted() {
    return sum(doubts());
  }

  /** Returns the fixed share of the findings that are not waiting, or null if there are none. */
  public final @Nullable Integer fixedPercent() {
    return decided() == 0 ? null : (int) Math.round(100.0 * fixed() / decided());
  }

  /** Returns whether {@link #fixedPercent()} rests on fewer than ten findings. */
  public final boolean hasFewFindings() {
    return decided() < FEW;
  }

  final int decided() {
    return findings() - count(FindingOutcome.WAITING);
  }

  private static int sum(Map<?, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link ReviewerScore}, for testing code that takes one. */
  public static final class Builder extends ImmutableReviewerScore.Builder {
    Builder() {}
  }
}
