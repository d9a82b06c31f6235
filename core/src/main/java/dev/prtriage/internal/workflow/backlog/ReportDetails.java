package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.internal.workflow.backlog.classifier.Body;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells whether a bug report gives anything to reproduce it from. In doubt, it says yes. */
final class ReportDetails {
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

  private ReportDetails() {}

  static boolean areIn(String markdown) {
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
}
