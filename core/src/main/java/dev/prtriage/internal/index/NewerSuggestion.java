package dev.prtriage.internal.index;

import dev.prtriage.internal.diff.CodeBlock;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The last reply in which a thread's reviewer suggests code. It replaces what they suggested
 * before.
 *
 * @param blocks its suggestions; as in an opening comment, the first is the finding's
 */
public record NewerSuggestion(Comment reply, List<CodeBlock> blocks) {

  public static Optional<NewerSuggestion> in(ReviewThread thread) {
    return thread.replies().stream()
        .filter(reply -> reply.author().login().equalsIgnoreCase(thread.root().author().login()))
        .filter(reply -> reply.body().contains("suggestion"))
        .map(reply -> new NewerSuggestion(reply, CodeBlock.suggestionsIn(reply.body())))
        .filter(newer -> !newer.blocks.isEmpty())
        .reduce((earlier, later) -> later);
  }

  /**
   * Returns the finding with this suggestion. The older one may have covered other lines, and the
   * checks read the code of the new ones.
   */
  public Finding applyTo(Finding finding, @Nullable Anchor anchor) {
    if (anchor == null || !anchor.path().equals(finding.path())) {
      return finding;
    }
    CodeBlock block = blocks.get(0);
    Finding.Builder outcome = finding.toBuilder();
    outcome.suggestion(String.join("\n", block.lines()));
    SuggestedLines.statedIn(block.info(), anchor)
        .or(() -> LineRange.between(anchor.startLine(), anchor.endLine()))
        .or(() -> LineRange.between(anchor.originalStartLine(), anchor.originalEndLine()))
        .filter(
            lines ->
                !LineRange.of(finding.startLine(), finding.endLine()).equals(Optional.of(lines)))
        .ifPresent(
            lines -> outcome.startLine(lines.start()).endLine(lines.end()).reviewedCode(null));
    return outcome.build();
  }
}
