package dev.prtriage.result;

import dev.prtriage.internal.text.WireNames;

/**
 * The order of a list of findings.
 *
 * @since 0.3.0
 */
public enum FindingOrder {
  /** Worst first, and what the author must act on before what waits for others. */
  SEVERITY,
  /** By path and line. Findings with no file come last. */
  FILE;

  /** Returns the name used on the command line. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
