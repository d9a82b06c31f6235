package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.CommentBodies;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The approved answer to one finding, which may be a duplicate of its entry's own.
 *
 * @param thread null for a finding that has none
 * @param pointer what a duplicate's reply adds to name its primary, or ""
 * @param posted whether the forge already has it
 */
record ApprovedReply(
    PlanEntry entry,
    Finding finding,
    @Nullable ReviewThread thread,
    Marker marker,
    String pointer,
    boolean posted) {
  static List<String> ids(List<ApprovedReply> replies) {
    return replies.stream().map(reply -> reply.finding().id()).toList();
  }

  static List<String> ids(List<ApprovedReply> replies, Predicate<ApprovedReply> which) {
    return ids(replies.stream().filter(which).toList());
  }

  /** Leaves out those that have no thread. */
  static Map<ReviewThread, List<ApprovedReply>> byThread(List<ApprovedReply> replies) {
    return Lists.groupBy(
        replies.stream().filter(reply -> reply.thread != null).toList(),
        reply -> Objects.requireNonNull(reply.thread));
  }

  /** Returns the reply, ready to post. */
  String text(CommentBodies bodies) {
    if (reopens() || answer() == Answer.RESOLVED) {
      return reopens() ? "Reopened." : "Resolved.";
    }
    String reply =
        entry.ownWords()
            ? bodies.ownWords(entry.reply(), OutgoingText::safe)
            : bodies.defused(entry.reply());
    return (reply + "\n\n" + OutgoingText.safe(pointer)).strip();
  }

  Answer answer() {
    return Objects.requireNonNull(marker.answer());
  }

  /** Whether it fixes, dismisses, defers or resolves its finding. */
  boolean decides() {
    return answer() != Answer.REPLIED && !reopens();
  }

  boolean reopens() {
    return answer() == Answer.REOPENED;
  }

  boolean isForDuplicate() {
    return !finding.id().equals(entry.id());
  }
}
