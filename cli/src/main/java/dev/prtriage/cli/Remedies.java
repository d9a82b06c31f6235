package dev.prtriage.cli;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The library's remedies name its Java options. A user of the command line needs the flags. */
final class Remedies {
  /** "Set allowClosed in ApplyOptions" becomes "Add --allow-closed". */
  private static final Pattern OPTION = Pattern.compile("Set (\\w++) in \\w+Options");

  /** The remedies whose flag has another name than the option. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "Set testCommand in FixOptions", "Name one with --test",
          "Raise commandTimeout in FixOptions", "Raise --test-timeout",
          "name it in ignoredChecks", "name it with --ignore-check",
          "Set a fixer that can write code", "Name a coding agent with --agent",
          "set trustedCommit\\(\\\\?\"(\\p{XDigit}+)\\\\?\"\\) in FixOptions",
              "add --trust-commit $1",
          "trustOwnCommits(?:\\(true\\))?(?= does )", "--trust-own",
          "then apply the plan again", "then run the command again");

  /** A line of a document that the library worded: a sentence in a list, or one of these keys. */
  private static final Pattern OWN_LINE =
      Pattern.compile("(?m)^ ++\"(?:(?:message|detail)\": |(?!\\w++\": )).*+");

  private Remedies() {}

  static String withFlags(String message) {
    String text = message;
    for (Map.Entry<String, String> flag : OTHERS.entrySet()) {
      text = text.replaceAll(flag.getKey(), flag.getValue());
    }
    return OPTION
        .matcher(text)
        .replaceAll(
            option ->
                "Add --" + option.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
  }

  /** Rewords a JSON document, but not the texts that it quotes or would post. */
  static String withFlagsInJson(String json) {
    return OWN_LINE
        .matcher(json)
        .replaceAll(line -> Matcher.quoteReplacement(withFlags(line.group())));
  }
}
