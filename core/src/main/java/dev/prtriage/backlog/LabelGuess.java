package dev.prtriage.backlog;

import dev.prtriage.forge.IssueKey;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A label that may fit an item. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class LabelGuess {
  LabelGuess() {}

  /** Returns the item. */
  public abstract IssueKey item();

  /** Returns a label of the taxonomy. */
  public abstract String label();

  /** Returns the chance that it is right, from 0 to 100. */
  public abstract int confidence();

  /** Returns why, in one sentence. */
  public abstract String reason();

  /**
   * Returns {@code AREA} or {@code PRIORITY} to propose a label that the repository lacks; null,
   * the default, for one of the taxonomy. A plan lists it among the labels to create.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable Dimension newIn() {
    return null;
  }

  /** Returns a guess. */
  public static LabelGuess of(IssueKey item, String label, int confidence, String reason) {
    return builder().item(item).label(label).confidence(confidence).reason(reason).build();
  }

  /** Refuses a confidence outside its range. */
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

  /** Builds a {@link LabelGuess}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableLabelGuess.Builder {
    Builder() {}
  }
}
