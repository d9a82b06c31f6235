package dev.prtriage.cli;

import java.util.Map;

/** The library's remedies name its Java options. A user of the command line needs the flags. */
final class Remedies {
  private static final Map<String, String> FLAGS =
      Map.ofEntries(
          Map.entry("Set testCommand in FixOptions", "Name one with --test"),
          Map.entry("Raise commandTimeout in FixOptions", "Raise --test-timeout"),
          Map.entry("Set signoff in FixOptions", "Add --signoff"),
          Map.entry("Set allowClosed in ApplyOptions", "Add --allow-closed"),
          Map.entry("name it in ignoredChecks", "name it with --ignore-check"),
          Map.entry("Set allowAutoMerge in ApplyOptions", "Add --allow-auto-merge"),
          Map.entry("Set a fixer that can write code", "Name a coding agent with --agent"),
          Map.entry(
              "set trustedCommit\\(\"(\\p{XDigit}+)\"\\) in FixOptions", "add --trust-commit $1"),
          Map.entry("trustOwnCommits(?:\\(true\\))?(?= does )", "--trust-own"),
          Map.entry("then apply the plan again", "then run the command again"));

  private Remedies() {}

  static String withFlags(String message) {
    String text = message;
    for (Map.Entry<String, String> flag : FLAGS.entrySet()) {
      text = text.replaceAll(flag.getKey(), flag.getValue());
    }
    return text;
  }
}
