package dev.prtriage.policy;

import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Verdict;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What a {@link Validator} concludes about one finding. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Judgement {
  Judgement() {}

  /** Returns the {@link Finding#id()} that it is about. */
  public abstract String findingId();

  /** Returns the conclusion. */
  public abstract Verdict verdict();

  /**
   * Returns how sure the validator is of the verdict, from 0 to 100. Below 70, a person decides.
   */
  public abstract int confidence();

  /** Returns why. It becomes part of the finding's reason, which a plan may post as the reply. */
  public abstract String reason();

  /**
   * Returns a corrected severity, or null to keep it. It counts at a confidence of 70 or more, and
   * never against a rule. The policy still sees a critical finding as critical.
   */
  public abstract @Nullable Severity severity();

  /**
   * Returns how to fix it, or null. A plan shows it, and the fixer gets it.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable String approach() {
    return null;
  }

  /**
   * Returns what to answer the reviewer, or null. A plan shows it for approval.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable String draftReply() {
    return null;
  }

  /**
   * Returns two or three courses for a person to choose from, best first, or none. The finding gets
   * the first three.
   *
   * @since 0.2.0
   */
  @Value.Default
  public List<String> options() {
    return List.of();
  }

  /**
   * Returns how the reviewer went wrong. It counts only for a false positive.
   *
   * @since 0.3.0
   */
  @Value.Default
  public FalsePositiveKind falsePositiveKind() {
    return FalsePositiveKind.OTHER;
  }

  /**
   * Returns what the validator ran, and what that showed; null if it ran nothing.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable String experiment() {
    return null;
  }

  /**
   * Returns a judgement that keeps the severity.
   *
   * @throws IllegalArgumentException if the confidence is not from 0 to 100
   */
  public static Judgement of(String findingId, Verdict verdict, int confidence, String reason) {
    return builder()
        .findingId(findingId)
        .verdict(verdict)
        .confidence(confidence)
        .reason(reason)
        .build();
  }

  /** Returns whether the confidence is high enough to act on without a person. */
  public final boolean isSure() {
    return confidence() >= StandardPolicy.SURE;
  }

  /** Refuses a confidence that is off the scale. */
  @Value.Check
  void check() {
    if (confidence() < 0 || confidence() > 100) {
      throw new IllegalArgumentException(
          "A confidence is from 0 to 100, not " + confidence() + ".");
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Judgement}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableJudgement.Builder {
    Builder() {}
  }
}
