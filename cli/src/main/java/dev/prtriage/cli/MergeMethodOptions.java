package dev.prtriage.cli;

import dev.prtriage.model.MergeMethod;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options for how to merge. */
final class MergeMethodOptions {
  @Option(names = "--merge", order = 10, description = "Keep the commits, and join them.")
  boolean merge;

  @Option(names = "--squash", order = 11, description = "Make one commit of them.")
  boolean squash;

  @Option(
      names = "--rebase",
      order = 12,
      description =
          "Put them on top of the base. With none of these three, the repository's way is used.")
  boolean rebase;

  @Option(
      names = {"-d", "--delete-branch"},
      order = 13,
      description = "Delete the branch on the forge afterwards.")
  boolean deleteBranch;

  Optional<MergeMethod> method() {
    if (Stream.of(merge, squash, rebase).filter(given -> given).count() > 1) {
      throw new IllegalArgumentException("Give only one of --merge, --squash and --rebase.");
    }
    if (squash || rebase) {
      return Optional.of(squash ? MergeMethod.SQUASH : MergeMethod.REBASE);
    }
    return merge ? Optional.of(MergeMethod.MERGE) : Optional.empty();
  }
}
