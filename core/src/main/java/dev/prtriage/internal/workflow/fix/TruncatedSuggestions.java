package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.diff.CodeBlock;
import dev.prtriage.internal.index.NewerSuggestion;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.text.Fence;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds a suggestion that holds a code block, and so was closed early by that block's fence. What
 * was parsed is then only its first part, and applying it would delete the rest.
 */
final class TruncatedSuggestions {
  static final String WARNING =
      "The suggestion is cut short by a code fence inside it, so it cannot be applied as it stands.";

  /** Where a bot's next section begins. The fences after it have nothing to do with this one. */
  private static final Pattern NEXT_SECTION = Pattern.compile("(?m)^\\h*+(?:</?details|<!--)");

  private TruncatedSuggestions() {}

  /** Returns the comment from the suggestion on, if the suggestion is cut short. */
  static Optional<String> asWritten(Finding finding, Snapshot snapshot) {
    String suggestion = finding.suggestion();
    if (suggestion == null) {
      return Optional.empty();
    }
    String comment = commentOf(finding, snapshot);
    List<CodeBlock> suggestions = CodeBlock.suggestionsIn(comment);
    for (CodeBlock block : suggestions) {
      if (suggestions.size() == 1
          || String.join("\n", block.lines()).strip().equals(suggestion.strip())) {
        String rest = NEXT_SECTION.split(comment.substring(block.end()), 2)[0];
        if (opensABlock(block) || continuesIn(rest, block, finding)) {
          return Optional.of(comment.substring(block.start(), block.end()) + rest);
        }
      }
    }
    return Optional.empty();
  }

  /** An agent gets the whole text in place of the suggestion, and can work out what was meant. */
  static Finding withhold(Finding finding, String asWritten) {
    return finding.toBuilder()
        .suggestion(null)
        .body(
            finding.body()
                + "\n\n"
                + WARNING
                + " As written:\n\n"
                + MarkdownText.exactFence("suggestion-text", asWritten))
        .build();
  }

  /** Whether it opens an inner block with code, whose closing fence was taken for its own. */
  private static boolean opensABlock(CodeBlock suggestion) {
    return CodeBlock.in(String.join("\n", suggestion.lines())).stream()
        .anyMatch(
            inner ->
                !inner.closed()
                    && inner.fence().startsWith(suggestion.fence())
                    && !inner.lines().isEmpty());
  }

  /**
   * Whether a later bare fence may be the one that was meant to close it. A reviewer can also
   * follow a suggestion with an example, but then leaves a blank line and closes that block.
   */
  private static boolean continuesIn(String rest, CodeBlock suggestion, Finding finding) {
    boolean holdsFences =
        PathKind.DOCUMENT.matches(Objects.toString(finding.path(), ""))
            || Objects.toString(finding.reviewedCode(), "")
                .lines()
                .map(String::stripLeading)
                .anyMatch(Fence::isAtStartOf);
    boolean runsOn = rest.lines().skip(1).findFirst().filter(line -> !line.isBlank()).isPresent();
    return CodeBlock.in(rest).stream()
        .filter(later -> later.info().isEmpty() && later.fence().startsWith(suggestion.fence()))
        .anyMatch(later -> !later.closed() || holdsFences || runsOn);
  }

  private static String commentOf(Finding finding, Snapshot snapshot) {
    SnapshotIndex index = new SnapshotIndex(snapshot);
    return index
        .thread(finding.source())
        .flatMap(NewerSuggestion::in)
        .map(NewerSuggestion::reply)
        .or(() -> index.comment(finding.source()))
        .map(Comment::body)
        .orElse("");
  }
}
