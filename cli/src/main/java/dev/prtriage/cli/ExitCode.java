package dev.prtriage.cli;

/** What the process exits with. */
final class ExitCode {
  static final int OK = 0;

  /** Everything was read, and the answer is "no". */
  static final int NO = 1;

  /** Something could not be read, written or understood. */
  static final int FAILED = 2;

  private ExitCode() {}
}
