package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.backlog.classifier.Body;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds debris of an AI tool in a text, which shows that nobody read it before posting. */
final class AgentLeaks {
  private static final Pattern LEAK =
      Pattern.compile(
          "contentReference\\[oaicite:\\d|cite\\W?turn\\d{1,3}(?:search|view|file)\\d|【[^】†\\n]{1,200}†L\\d"
              + "|]\\((?:sandbox:/|cci:\\d://|vscode-file://|https?://_vscodecontentref_/)"
              + "|]\\((?:file://)?/?(?:[A-Za-z]:)?/(?:Users|home|root|workspace|mnt)/[^)\\s]{1,300}(?:#L|:)\\d"
              + "|/\\.(?:claude|codex|cursor)/worktrees/\\w[^/\\s]{0,99}/\\w|/\\.gemini/antigravity/brain/\\w|/mnt/user-data/outputs/\\w");

  private AgentLeaks() {}

  /** Code and quotations do not count: a report may well be about such a leak. */
  static Optional<String> in(String markdown) {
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
