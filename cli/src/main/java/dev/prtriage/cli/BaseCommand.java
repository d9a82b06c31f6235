package dev.prtriage.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has. Picocli fills in the fields. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    separator = "=",
    descriptionHeading = "%n",
    parameterListHeading = "%n@|bold Arguments:|@%n",
    optionListHeading = "%n@|bold Options:|@%n",
    footerHeading = "%n@|bold Examples:|@%n")
abstract class BaseCommand {
  static final String REF_HELP =
      "A URL, owner/repo#12, group/project!12 or a number. Default: the pull request of the CI job or the current branch.";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 999,
      description = "Show this help.")
  boolean help;

  /** Does the work, and returns the exit code. */
  abstract int run(Invocation invocation);
}
