package dev.prtriage.result;

import org.immutables.value.Value;

/** How {@link TriageResult#toTerminal(TerminalOptions)} lays out and paints the report. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class TerminalOptions {
  TerminalOptions() {}

  /** Returns 80 columns without colour. */
  public static TerminalOptions defaults() {
    return builder().build();
  }

  /**
   * Returns the terminal's columns, 80 by default. Fewer than 40 count as 40, and lines stop at 120
   * to stay readable. Only links are longer, because a broken one cannot be clicked.
   */
  @Value.Default
  public int width() {
    return 80;
  }

  /** Returns whether to use ANSI colours; false by default. */
  @Value.Default
  public boolean color() {
    return false;
  }

  /**
   * Returns the number of lines past which the report folds its nitpicks, remarks and likely fixed
   * findings into a line each. The default, 0, never folds.
   *
   * @since 0.3.0
   */
  @Value.Default
  public int foldAbove() {
    return 0;
  }

  /**
   * Returns the number of lines past which the report, after folding, gives only titles and places:
   * one line for each entry below major. The default, 0, never shortens.
   *
   * @since 0.3.0
   */
  @Value.Default
  public int shortenAbove() {
    return 0;
  }

  /**
   * Returns the order of the findings; by severity by default.
   *
   * @since 0.3.0
   */
  @Value.Default
  public FindingOrder order() {
    return FindingOrder.SEVERITY;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link TerminalOptions}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableTerminalOptions.Builder {
    Builder() {}
  }
}
