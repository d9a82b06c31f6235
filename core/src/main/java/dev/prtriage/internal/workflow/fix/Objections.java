package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.internal.steps.decide.Debates;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.reply.Decisions;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps a fix from being pushed against what was said after it was approved: since the plan was
 * made, since an earlier call committed it, or while this call worked.
 */
final class Objections {
  private final Call call;
  private final TriageResult now;
  private final Trailers trailers;
  private final Debates debates;
  private final Map<String, List<Finding>> groups;

  Objections(Call call, TriageResult now) {
    this.call = call;
    this.now = now;
    this.trailers = new Trailers(now);
    this.debates = debatesIn(now);
    this.groups = Lists.groupBy(now.findings(), Finding::primaryId);
  }

  /** Returns why a person must decide again, going by the replies that the plan has not seen. */
  Optional<String> since(Plan approved, Finding finding) {
    return groupOf(finding)
            .allMatch(one -> approved.entries().stream().anyMatch(entry -> entry.hasSeenAllOf(one)))
        ? Optional.empty()
        : debates.about(finding);
  }

  /**
   * Throws if an earlier call left a commit that the next push must not take along.
   *
   * @param approved the ids of this call's jobs
   */
  void requireStillWanted(List<LocalCommit> unpushed, Plan plan, List<String> approved) {
    Set<String> declined = Decisions.idsOf(plan, Decision.Kind.DISMISS, Decision.Kind.DEFER);
    for (LocalCommit commit : unpushed) {
      for (Finding finding : trailers.findingsIn(commit)) {
        if (declined.contains(finding.id())) {
          throw unwanted(commit, finding, "this plan dismisses or defers");
        }
        if (!approved.contains(finding.id()) && isDisputedSince(commit, finding)) {
          throw unwanted(commit, finding, "was edited or debated since");
        }
      }
    }
  }

  private boolean isDisputedSince(LocalCommit commit, Finding finding) {
    String key = Trailers.key(now.pullRequest(), finding);
    return finding.state() != State.RESOLVED
        && !commit.message().contains(Trailers.line(key))
        && (!trailers.keysIn(commit).contains(key) || debates.about(finding).isPresent());
  }

  /** Throws if the latest read shows an objection to a commit that came while this call worked. */
  void requireNoneIn(TriageResult latest, List<LocalCommit> unpushed) {
    Debates later = debatesIn(latest);
    for (LocalCommit commit : unpushed) {
      for (Finding finding : trailers.findingsIn(commit)) {
        for (Finding before : groupOf(finding).toList()) {
          Finding after = latest.finding(before.id()).orElse(before);
          if (!after.rawFingerprint().equals(before.rawFingerprint())
              && (!after.fingerprint().equals(before.fingerprint())
                  || later.about(finding).isPresent())) {
            throw unwanted(commit, finding, "was edited or debated meanwhile");
          }
        }
      }
    }
  }

  private Stream<Finding> groupOf(Finding finding) {
    return groups.getOrDefault(finding.primaryId(), List.of()).stream();
  }

  private Debates debatesIn(TriageResult read) {
    Snapshot snapshot = Objects.requireNonNull(read.snapshot());
    return new Debates(now.findings(), snapshot, call.reviewers(), call.pipeline().newDocuments());
  }

  private static CheckoutException unwanted(LocalCommit commit, Finding finding, String why) {
    return new CheckoutException(
        ErrorCode.CHECKOUT_UNUSABLE,
        "The unpushed commit %s fixes %s, which %s. Nothing was pushed. Drop the commit, or decide to fix it in a new plan, then run again."
            .formatted(commit.id(), finding.id(), why));
  }
}
