package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.reply.Decisions;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the fixes that a call pushed before it stopped, and never answered. A later triage sees
 * only that their code has changed, and leaves them to a person.
 */
public final class UnansweredFixes {
  private record Listed(String id, String author, String message, Instant authoredAt)
      implements CheckoutSession.LocalCommit {}

  private UnansweredFixes() {}

  /** Returns the commit of each such finding, by id. Only a candidate costs a request. */
  public static Map<String, String> in(
      TriageResult now, Predicate<Finding> isCandidate, Call call) {
    SnapshotIndex index = new SnapshotIndex(Objects.requireNonNull(now.snapshot()));
    List<Finding> unanswered =
        now.openFindings().stream()
            .filter(isCandidate)
            .filter(one -> one.state() != State.PENDING || wasJustAnswered(one, index, now))
            .toList();
    if (unanswered.isEmpty()) {
      return Map.of();
    }
    Map<String, String> commits = new Trailers(now).commitsByKey(commits(now.pullRequest(), call));
    Map<String, String> byId = new LinkedHashMap<>();
    for (Finding finding : unanswered) {
      String commit = commits.get(Trailers.key(now.pullRequest(), finding));
      if (commit != null) {
        byId.put(finding.id(), commit);
      }
    }
    return byId;
  }

  /** Returns those that have no reply and that the plan leaves alone. */
  public static Map<String, String> leftBy(Plan plan, TriageResult now, Call call) {
    Set<String> left = Set.copyOf(Decisions.idsOf(plan, Decision.Kind.LEAVE));
    return in(now, one -> one.state() != State.PENDING && left.contains(one.id()), call);
  }

  /**
   * The call stopped between the reply and the resolving. Later on, a person may have reopened it.
   */
  private static boolean wasJustAnswered(Finding finding, SnapshotIndex index, TriageResult now) {
    Instant since = now.envelope().timestamp().minus(Duration.ofHours(1));
    return finding.answer() == Answer.FIXED
        && index.thread(finding.source()).stream()
            .flatMap(thread -> thread.replies().stream())
            .anyMatch(reply -> reply.createdAt().isAfter(since));
  }

  private static List<CheckoutSession.LocalCommit> commits(PullRequest pull, Call call) {
    try {
      return call.session().pullRequests().commits(pull).stream()
          .<CheckoutSession.LocalCommit>map(
              commit ->
                  new Listed(
                      commit.sha(),
                      commit.author(),
                      commit.message(),
                      Objects.requireNonNullElse(commit.committedAt(), Instant.EPOCH)))
          .toList();
    } catch (ForgeException e) {
      return List.of(); // The findings stay open and in view.
    }
  }
}
