package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.reply.Decisions;
import dev.prtriage.model.Action;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Finds the fixes that a call pushed before it stopped, and never answered. A later triage sees
 * only that their code has changed, and leaves them to a person.
 */
public final class UnansweredFixes {
  private record Listed(String id, String author, String message, Instant authoredAt)
      implements LocalCommit {
    static LocalCommit of(Commit commit) {
      Instant time = Objects.requireNonNullElse(commit.committedAt(), Instant.EPOCH);
      return new Listed(commit.sha(), commit.author(), commit.message(), time);
    }
  }

  private UnansweredFixes() {}

  /** Returns the commit of each whose action is not to fix it anyway, by id. It may fetch. */
  public static Map<String, String> in(Checkout checkout, TriageResult now, Call call) {
    Snapshot snapshot = Objects.requireNonNull(now.snapshot());
    SnapshotIndex index = new SnapshotIndex(snapshot);
    return find(
        now,
        one ->
            one.action() != Action.FIX
                && (one.state() != State.PENDING || wasJustAnswered(one, index, now)),
        () -> {
          try (FixContext context =
              FixContext.open(call, snapshot, checkout, FixOptions.defaults())) {
            String tip = context.remote().fetch().orElse(now.pullRequest().headSha());
            return context.history().commits(null, tip);
          } catch (CheckoutException e) {
            return commits(now.pullRequest(), call);
          }
        });
  }

  /** Returns the commit of each that has no reply and that the plan leaves alone, by id. */
  public static Map<String, String> leftBy(Plan plan, TriageResult now, Call call) {
    Set<String> left = Decisions.idsOf(plan, Decision.Kind.LEAVE);
    return find(
        now,
        one -> one.state() != State.PENDING && left.contains(one.id()),
        () -> commits(now.pullRequest(), call));
  }

  private static Map<String, String> find(
      TriageResult now, Predicate<Finding> isCandidate, Supplier<List<LocalCommit>> history) {
    List<Finding> candidates = now.openFindings().stream().filter(isCandidate).toList();
    return candidates.isEmpty() ? Map.of() : new Trailers(now).commitsOf(candidates, history.get());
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

  private static List<LocalCommit> commits(PullRequest pull, Call call) {
    try {
      return call.session().pullRequests().commits(pull).stream().map(Listed::of).toList();
    } catch (ForgeException e) {
      return List.of(); // The findings stay open and in view.
    }
  }
}
