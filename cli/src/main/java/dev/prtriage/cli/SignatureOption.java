package dev.prtriage.cli;

import dev.prtriage.plan.ApplyOptions;
import picocli.CommandLine.Option;

/** The option of every command that posts a comment. */
class SignatureOption {
  @Option(
      names = "--signature",
      paramLabel = "TEXT",
      order = 402,
      description = "End every comment with this.")
  String signature = "";

  ApplyOptions options() {
    return ApplyOptions.builder().signature(signature).build();
  }
}
