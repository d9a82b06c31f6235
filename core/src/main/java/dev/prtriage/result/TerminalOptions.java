package dev.prtriage.result;

import org.immutables.value.Value;

/** How {@link TriageResult#toTerminal(TerminalOptions)} lays out and paints the report. */
@Value.Immutable
@SuppressWarnings("exports")
public interface TerminalOptions {
  /** Returns 80 columns without colour. */
  static TerminalOptions defaults() {
    return builder().build();
  }

  /**
   * Returns the terminal's columns, 80 by default. Fewer than 40 count as 40, and lines stop at 120
   * to stay readable. Only links are longer, because a broken one cannot be clicked.
   */
  @Value.Default
  default int width() {
    return 80;
  }

  /** Returns whether to use ANSI colours; false by default. */
  @Value.Default
  default boolean color() {
    return false;
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link TerminalOptions}; each setter is named after its accessor. */
  final class Builder extends ImmutableTerminalOptions.Builder {
    Builder() {}
  }
}
