package dev.prtriage.benchmarks.input;

/** How many threads a pull request has, and on how many files of how many lines. */
public record Shape(int threads, int files, int lines) {
  /** The mean of a sample of public pull requests that bots reviewed. */
  public static final Shape TYPICAL = new Shape(13, 6, 250);

  /** Returns a pull request with ten threads on each file. */
  public static Shape spread(int threads) {
    return new Shape(threads, threads / 10, TYPICAL.lines);
  }

  /** Returns a pull request of one file, which has as many lines as threads. */
  public static Shape oneFile(int threads) {
    return new Shape(threads, 1, threads);
  }
}
