package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The approved answer to one finding, which may be a duplicate of its entry's own.
 *
 * @param thread null for a finding that has none
 * @param posted whether the forge already has it
 */
record ApprovedReply(
    PlanEntry entry,
    Finding finding,
    @Nullable ReviewThread thread,
    Marker marker,
    String text,
    boolean posted) {
  static List<String> ids(List<ApprovedReply> replies) {
    return replies.stream().map(reply -> reply.finding().id()).toList();
  }

  boolean resolves() {
    return marker.answer() == Answer.FIXED || marker.answer() == Answer.DISMISSED;
  }

  boolean isForDuplicate() {
    return !finding.id().equals(entry.id());
  }
}
