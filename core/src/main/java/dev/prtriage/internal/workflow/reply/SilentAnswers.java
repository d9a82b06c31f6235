package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.ReviewThread.Resolution;
import dev.prtriage.snapshot.Snapshot;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells where resolving or reopening a thread is the whole answer, and nothing is posted. */
final class SilentAnswers {
  private final Call call;
  private final Snapshot snapshot;
  private final Map<Resolution, Set<String>> closedIf = new EnumMap<>(Resolution.class);

  SilentAnswers(Call call, Snapshot snapshot) {
    this.call = call;
    this.snapshot = snapshot;
  }

  boolean isSilent(ApprovedReply reply) {
    ReviewThread thread = reply.thread();
    if (thread == null || thread.id().isEmpty()) {
      return false;
    }
    return reply.reopens()
        ? !hasDecision(reply.finding()) && !isClosedIf(Resolution.UNRESOLVED, reply.finding())
        : reply.answer() == Answer.RESOLVED && isClosedIf(Resolution.RESOLVED, reply.finding());
  }

  /** Whether a recorded decision stands, which only a comment can take back. */
  static boolean hasDecision(Finding finding) {
    Answer answer = finding.answer();
    return answer != null
        && (answer.resolves() || answer == Answer.DEFERRED)
        && (finding.state() == State.PENDING || finding.state() == State.RESOLVED);
  }

  /** An objection can outlast the resolving, and a reviewer's "fixed" the reopening. */
  private boolean isClosedIf(Resolution resolution, Finding finding) {
    return closedIf.computeIfAbsent(resolution, this::closedWithAllThreads).contains(finding.id());
  }

  private Set<String> closedWithAllThreads(Resolution resolution) {
    Snapshot after =
        snapshot.toBuilder()
            .threads(
                snapshot.threads().stream()
                    .map(one -> one.toBuilder().resolution(resolution).build())
                    .toList())
            .build();
    return call.pipeline().findingsIn(after).stream()
        .filter(finding -> finding.state() == State.RESOLVED)
        .map(Finding::id)
        .collect(Collectors.toSet());
  }
}
