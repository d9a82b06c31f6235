package dev.prtriage.cli;

import dev.prtriage.plan.ApplyOptions;
import picocli.CommandLine.Option;

/** The option of every command that posts the user's own words. */
final class VerbatimOption {
  @Option(
      names = "--verbatim",
      order = 405,
      description =
          "Post your words as typed, so that mentions and keywords act. It is the default for text that you type at a terminal.")
  boolean given;

  /** For words in a file, which a script or a model may have written. */
  ApplyOptions addTo(ApplyOptions options) {
    return options.toBuilder().verbatim(given).build();
  }

  /** For words in the arguments. Call it after they were read, as they may come from a pipe. */
  ApplyOptions addTo(ApplyOptions options, Invocation invocation) {
    return options.toBuilder().verbatim(given || invocation.terminal().canAsk()).build();
  }
}
