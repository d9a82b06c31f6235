package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Opens resolved threads again. That comes before the reply that records it, so that a plan that
 * stopped between the two is still current.
 */
record Reopening(Call call, FreshRead reading, Confirmations confirmations) {
  /** Returns the replies that may follow: all but those whose thread would not open. */
  List<ApprovedReply> before(List<ApprovedReply> replies) {
    List<ApprovedReply> next = new ArrayList<>(replies);
    Lists.groupBy(
            replies.stream().filter(this::isDue).toList(),
            reply -> Objects.requireNonNull(reply.thread()))
        .forEach(
            (thread, together) -> {
              if (!reopen(thread, ApprovedReply.ids(together))) {
                next.removeAll(together);
              }
            });
    return next;
  }

  private boolean isDue(ApprovedReply reply) {
    ReviewThread thread = reply.thread();
    return reply.reopens() && thread != null && reading.isResolved(thread);
  }

  private boolean reopen(ReviewThread thread, List<String> ids) {
    Write write = new Write(ids, Step.UNRESOLVE, thread.root().url(), null);
    confirmations.expect(write, later -> !later.isResolved(thread));
    return call.attemptWrite(
        write,
        session -> {
          session.writer().unresolve(reading.pullRequest(), thread);
          return Outcome.Result.DONE;
        });
  }
}
