package dev.prtriage.internal.index;

import dev.prtriage.internal.diff.CodeBlock;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;
import java.util.Optional;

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
}
