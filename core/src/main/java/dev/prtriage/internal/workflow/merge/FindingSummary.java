package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The findings and threads that count against a merge. */
final class FindingSummary {
  private static final int LONGEST_QUOTE = 1000;

  /** Primaries, worst first. */
  final List<Finding> blocking;

  /** Those of them that nobody has answered, or whose answer was rejected. */
  final List<Finding> ourTurn;

  /** The words of each remark inside an approval, which holds nothing and is quoted instead. */
  final List<String> quotedApprovals = new ArrayList<>();

  /** The other threads that the forge wants resolved, such as a bot's status message. */
  final Set<String> otherThreads;

  /** Takes the ids of the findings that commits outside the pull request fix. */
  FindingSummary(MergeObservation seen, Set<String> fixed) {
    List<Finding> findings = seen.feedback().findings();
    Set<String> mustResolve =
        seen.snapshot().threads().stream()
            .filter(thread -> seen.state().threadsMustBeResolved())
            .filter(thread -> thread.resolution() != ReviewThread.Resolution.RESOLVED)
            .map(thread -> thread.root().id())
            .collect(Collectors.toSet());
    otherThreads = new HashSet<>(mustResolve);
    SnapshotIndex comments = new SnapshotIndex(seen.snapshot());
    Set<String> remarks =
        seen.feedback().remarks().stream().map(Finding::id).collect(Collectors.toSet());
    Map<String, Boolean> isOurTurn = new HashMap<>();
    for (Finding finding : findings) {
      Source source = finding.source();
      boolean insisted =
          source.kind() == Source.Kind.THREAD && mustResolve.contains(source.commentId());
      boolean deferred = finding.answer() == Answer.DEFERRED && finding.state() != State.REJECTED;
      // A reply in a duplicate's thread may ask for more than the fix has.
      boolean isFixed =
          fixed.contains(finding.id())
              || (fixed.contains(finding.primaryId()) && finding.replies().isEmpty());
      boolean counts =
          !deferred && !isFixed && finding.severity().isAtLeast(seen.options().minimumSeverity());
      if (remarks.contains(finding.primaryId()) && comments.isApproval(source)) {
        quotedApprovals.add(quote(finding));
      } else if (finding.state() != State.RESOLVED && (counts || insisted)) {
        boolean unanswered = !deferred && finding.state() != State.PENDING;
        isOurTurn.merge(finding.primaryId(), unanswered, Boolean::logicalOr);
        if (insisted) {
          otherThreads.remove(source.commentId());
        }
      }
    }
    blocking = findings.stream().filter(one -> isOurTurn.containsKey(one.id())).toList();
    ourTurn = blocking.stream().filter(one -> isOurTurn.getOrDefault(one.id(), false)).toList();
  }

  /** A finding with no thread has no button on the site, so this says how to answer it there. */
  String describe() {
    String ids = ShortList.ofNames(blocking.stream().map(Finding::id).toList());
    String advice =
        " Answer one that has no thread in a comment, such as \"/triage dismiss %s Why it stays.\"";
    Optional<String> threadless =
        blocking.stream()
            .filter(one -> one.source().threadId().isEmpty())
            .map(Finding::id)
            .findFirst();
    return PlainText.count(blocking.size(), "open finding")
        + ": "
        + ids
        + "."
        + threadless.map(advice::formatted).orElse("");
  }

  private static String quote(Finding remark) {
    String words =
        PlainText.oneLine(remark.body().isBlank() ? remark.title() : remark.body(), LONGEST_QUOTE);
    return "%s approved, and wrote (%s): \"%s\""
        .formatted(PlainText.oneLine(remark.author()), remark.id(), words);
  }
}
