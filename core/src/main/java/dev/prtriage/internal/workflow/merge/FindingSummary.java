package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The findings and threads that count against a merge.
 *
 * @param blocking primaries, worst first
 * @param ourTurn those of them that nobody has answered, or whose answer was rejected
 * @param approving the remarks inside approvals, which hold nothing and are quoted instead
 * @param otherThreads how many more threads the forge wants resolved, such as a bot's status
 *     message
 */
record FindingSummary(
    List<Finding> blocking, List<Finding> ourTurn, List<Finding> approving, int otherThreads) {
  private static final int LONGEST_QUOTE = 1000;

  static FindingSummary of(MergeObservation seen, ReadinessOptions options, Set<String> fixed) {
    TriageResult feedback = seen.feedback();
    Set<String> wantedResolved = threadsToResolve(seen);
    Set<String> blocking = new HashSet<>();
    Set<String> ourTurn = new HashSet<>();
    Set<String> explained = new HashSet<>();
    SnapshotIndex comments = new SnapshotIndex(seen.snapshot());
    Set<String> remarks = feedback.remarks().stream().map(Finding::id).collect(Collectors.toSet());
    List<Finding> approving = new ArrayList<>();
    for (Finding finding : feedback.findings()) {
      Source source = finding.source();
      if (remarks.contains(finding.primaryId()) && comments.isApproval(source)) {
        approving.add(finding);
        continue;
      }
      boolean forgeInsists =
          source.kind() == Source.Kind.THREAD && wantedResolved.contains(source.commentId());
      boolean deferred = finding.answer() == Answer.DEFERRED && finding.state() != State.REJECTED;
      boolean counts =
          !deferred
              && !fixed.contains(finding.primaryId())
              && finding.severity().isAtLeast(options.minimumSeverity());
      if (finding.state() != State.RESOLVED && (counts || forgeInsists)) {
        String primary = finding.primaryId();
        blocking.add(primary);
        if (forgeInsists) {
          explained.add(source.commentId());
        }
        if (!deferred && finding.state() != State.PENDING) {
          ourTurn.add(primary);
        }
      }
    }
    return new FindingSummary(
        among(feedback, blocking),
        among(feedback, ourTurn),
        approving,
        wantedResolved.size() - explained.size());
  }

  /** Returns a warning for each remark inside an approval, with its words. */
  List<String> quotedApprovals() {
    return approving.stream()
        .map(
            remark ->
                "%s approved, and wrote (%s): \"%s\""
                    .formatted(
                        PlainText.oneLine(remark.author()),
                        remark.id(),
                        PlainText.oneLine(
                            remark.body().isBlank() ? remark.title() : remark.body(),
                            LONGEST_QUOTE)))
        .toList();
  }

  private static Set<String> threadsToResolve(MergeObservation seen) {
    if (!seen.state().threadsMustBeResolved()) {
      return Set.of();
    }
    return seen.snapshot().threads().stream()
        .filter(thread -> thread.resolution() != ReviewThread.Resolution.RESOLVED)
        .map(thread -> thread.root().id())
        .collect(Collectors.toSet());
  }

  private static List<Finding> among(TriageResult feedback, Set<String> ids) {
    return feedback.findings().stream().filter(finding -> ids.contains(finding.id())).toList();
  }
}
