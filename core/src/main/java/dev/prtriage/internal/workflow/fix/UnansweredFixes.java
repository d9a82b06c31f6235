package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.result.TriageResult;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the fixes that a call pushed before it stopped, and never answered. A later triage sees
 * only that their code has changed, and leaves them to a person.
 */
public final class UnansweredFixes {
  private record Listed(String id, String author, String message, Instant authoredAt)
      implements CheckoutSession.LocalCommit {}

  private UnansweredFixes() {}

  /** Returns the commit of each such finding that the plan leaves alone, by id. */
  public static Map<String, String> leftBy(Plan plan, TriageResult now, Call call) {
    Set<String> left =
        plan.entries().stream()
            .filter(entry -> entry.decision().kind() == Decision.Kind.LEAVE)
            .map(PlanEntry::id)
            .collect(Collectors.toSet());
    List<Finding> unanswered =
        now.openFindings().stream()
            .filter(finding -> finding.state() != State.PENDING && left.contains(finding.id()))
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
