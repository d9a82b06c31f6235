package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out a plan: reads again, replies, resolves, and reads once more to confirm. */
public final class Applier {
  private final Services services;

  public Applier(Services services) {
    this.services = services;
  }

  public Receipt apply(Plan.Approved approved, ApplyOptions options) {
    return apply(approved, options, unmadeFixes(approved.plan()));
  }

  /**
   * For a workflow that saw to the plan's fixes and tasks itself: the receipt begins with its
   * outcomes.
   */
  public Receipt apply(Plan.Approved approved, ApplyOptions options, List<Outcome> earlier) {
    return run(approved.plan(), options, earlier, new Ledger(false));
  }

  public Receipt dryRun(Plan plan, ApplyOptions options) {
    return run(plan, options, unmadeFixes(plan), new Ledger(true));
  }

  private Receipt run(Plan plan, ApplyOptions options, List<Outcome> earlier, Ledger ledger) {
    Receipt.Builder receipt =
        Receipt.builder()
            .outcomes(earlier)
            .pullRequest(PullRequest.builder().ref(plan.ref()).build());
    try {
      FreshRead first = FreshRead.of(services, plan.ref());
      Application round =
          new Application(
              services,
              first,
              options,
              new Writes(services, first.pullRequest().ref().repo(), options),
              ledger);
      write(plan, round);
      FreshRead last = round.writes().hasSent() ? readAgain(round) : first;
      Failure refusal = ledger.refusal();
      Envelope envelope =
          refusal != null
              ? services.host().failed(refusal)
              : Envelope.of(
                  services.host().agent(),
                  (last != null ? last : first).snapshot().readAt(),
                  List.of());
      return receipt
          .envelope(envelope)
          .pullRequest((last != null ? last : first).pullRequest())
          .addAllOutcomes(ledger.outcomes(last))
          .stillOpen(
              last == null || last.result().status() != Status.OK
                  ? null
                  : last.result().openFindings().stream().map(Finding::id).toList())
          .build();
    } catch (ForgeException e) {
      return receipt
          .envelope(services.host().failed(e.failure()))
          .addAllOutcomes(ledger.outcomes(null))
          .build();
    }
  }

  private static void write(Plan plan, Application round) {
    List<ApprovedReply> replies = new ApplicableReplies(round).of(plan);
    guard(round, replies);
    Comments comments = new Comments(round);
    List<ApprovedReply> standing = new ArrayList<>(new ThreadReplies(round).post(replies));
    standing.addAll(comments.post(replies));
    ApplyOptions options = round.options();
    if (!options.replyOnly()) {
      new ThreadResolution(round).after(standing);
    }
    if (options.roundSummary()) {
      comments.summarise(standing);
    }
    if (options.minimizeSummaries()) {
      SummaryCollapser.minimize(round, standing);
    }
  }

  private static void guard(Application round, List<ApprovedReply> replies) {
    PullRequest.Lifecycle state = round.pullRequest().state();
    if ((state == PullRequest.Lifecycle.CLOSED || state == PullRequest.Lifecycle.MERGED)
        && !round.options().allowClosed()) {
      round
          .ledger()
          .refuseWrites(
              ErrorCode.CLOSED,
              "The pull request is "
                  + state
                  + ", so nothing was written. Set allowClosed in ApplyOptions to write to it anyway.");
    } else if (round.reading().snapshot().viewerHasPendingReview()
        && replies.stream().anyMatch(reply -> reply.thread() != null && !reply.posted())) {
      round
          .ledger()
          .refuseWrites(
              ErrorCode.PENDING_REVIEW,
              "Your account has an unsent review here, which would swallow the replies, so nothing was written. Submit or discard it, then apply the plan again.");
    }
  }

  private @Nullable FreshRead readAgain(Application round) {
    PrRef ref = round.pullRequest().ref();
    try {
      return FreshRead.of(services, ref);
    } catch (ForgeException e) {
      round
          .ledger()
          .note(
              List.of(ref.shortForm()),
              Step.CONFIRM,
              Outcome.Result.FAILED,
              "The writes are unconfirmed; applying again is safe. " + e.getMessage());
      return null;
    }
  }

  private static List<Outcome> unmadeFixes(Plan plan) {
    return Stream.concat(
            plan.entries().stream()
                .filter(entry -> entry.decision().kind() == Decision.Kind.FIX)
                .map(PlanEntry::id),
            plan.tasks().stream().map(Task::id))
        .map(
            id ->
                Step.FIX.outcome(
                    id,
                    Outcome.Result.SKIPPED,
                    "The fix is not made yet. Use client.fix, or decide fixed(commit, note) once it is pushed."))
        .toList();
  }
}
