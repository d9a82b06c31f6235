package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.backlog.classifier.Body;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the description of an issue or a pull request shows about its quality. */
final class Descriptions {
  private static final Pattern DETAIL =
      Pattern.compile(
          // Steps and commands
          "(?im)^(?:[2-9][.)]|step \\d|\\$ |at \\S++\\(|[-*] (?!\\[).++\\n[-*] (?!\\[))"
              + "|\\b(?:to reproduce|repro steps|steps)\\W{1,4}\\w|\\b(?:when|after|if) (?:i|you|we) .{1,200}\\bthen\\b"
              // A version or a commit
              + "|\\d\\.\\d|\\b(?:v|version\\W{0,4})\\d|\\b(?=[a-f]{0,39}\\d)[0-9a-f]{7,40}\\b"
              + "|\\w(?:error|exception)\\b|\\b(?:error|fatal|panic|warning) ?[:\\[\"]|traceback|segmentation fault"
              // A link may lead to a log, a picture or a demo.
              + "|https?://|!\\[|<img|<video");

  private static final Pattern LEAK =
      Pattern.compile(
          "contentReference\\[oaicite:\\d|cite\\W?turn\\d{1,3}(?:search|view|file)\\d|【[^】†\\n]{1,200}†L\\d"
              + "|]\\((?:sandbox:/|cci:\\d://|vscode-file://|https?://_vscodecontentref_/)"
              + "|]\\((?:file://)?/?(?:[A-Za-z]:)?/(?:Users|home|root|workspace|mnt)/[^)\\s]{1,300}(?:#L|:)\\d"
              + "|/\\.(?:claude|codex|cursor)/worktrees/\\w[^/\\s]{0,99}/\\w|/\\.gemini/antigravity/brain/\\w|/mnt/user-data/outputs/\\w");

  private Descriptions() {}

  /** Returns whether a bug report gives anything to reproduce it from. In doubt, it does. */
  static boolean hasReproductionDetails(String markdown) {
    Body body = Body.of(markdown);
    String answers =
        body.lines().stream()
            .filter(
                line ->
                    !Templates.isHeading(line)
                        && !line.startsWith("- [")
                        && !line.equals("_No response_"))
            .collect(Collectors.joining("\n"));
    return body.code().stream()
            .anyMatch(block -> block.strip().contains(" ") || block.strip().contains("\n"))
        || DETAIL.matcher(answers).find()
        || answersStepsHeading(body.lines());
  }

  private static boolean answersStepsHeading(List<String> lines) {
    return IntStream.range(1, lines.size())
        .anyMatch(
            i ->
                Templates.isHeading(lines.get(i - 1))
                    && lines.get(i - 1).toLowerCase(Locale.ROOT).contains("repro")
                    && !Templates.isHeading(lines.get(i))
                    && lines.get(i).split(" ", 4).length > 3);
  }

  /**
   * Finds text that an AI tool left, which shows that nobody read it before posting. Code and
   * quotations do not count: a report may well be about such a leak.
   */
  static Optional<String> toolLeftover(String markdown) {
    return Body.of(markdown).lines().stream()
        .filter(line -> !line.startsWith(">"))
        .map(line -> LEAK.matcher(CodeSpans.map(line, prose -> prose, code -> "")))
        .filter(Matcher::find)
        .map(
            leak ->
                "The description holds a tool's leftover: " + PlainText.oneLine(leak.group(), 60))
        .findFirst();
  }
}
