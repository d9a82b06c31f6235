package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Discussion;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out a plan: reads again, replies, resolves, and reads once more to confirm. */
public final class Applier {
  private final Call call;
  private final FreshRead reading;
  private final Confirmations confirmations = new Confirmations();
  private final PostedComments sent;

  private Applier(Call call, FreshRead reading) {
    this.call = call;
    this.reading = reading;
    this.sent = new PostedComments(call);
  }

  public static Receipt run(Call call, Plan plan) {
    List<String> unmade = new ArrayList<>(Decisions.idsOf(plan, Decision.Kind.FIX));
    plan.tasks().forEach(task -> unmade.add(task.id()));
    call.note(
        unmade,
        Step.FIX,
        Result.SKIPPED,
        "The fix is not made yet. Run the plan's fixes in a checkout, or answer it as fixed once it is pushed.");
    return runAfterFixing(call, plan);
  }

  /** For a workflow that has noted how the plan's fixes and tasks went, or would go. */
  public static Receipt runAfterFixing(Call call, Plan plan) {
    try {
      FreshRead first = FreshRead.of(call, plan.ref());
      call.follow(first.pullRequest().ref());
      Applier applier = new Applier(call, first);
      @SuppressWarnings("deprecation") // Deprecated for callers outside the library.
      Plan aligned = plan.alignedWith(first.result());
      applier.write(aligned);
      return applier.confirm();
    } catch (ForgeException e) {
      return call.failed(e.failure(), PullRequest.builder().ref(plan.ref()).build());
    }
  }

  private Receipt confirm() {
    FreshRead last = call.hasSent() ? readAgain() : reading;
    if (last != null && sent.withdrawCopies(Discussion.of(last.snapshot(), call.trust()))) {
      last = readAgain();
    }
    Snapshot latest = Objects.requireNonNullElse(last, reading).snapshot();
    List<String> stillOpen = null;
    if (last != null) {
      FreshRead shown = last;
      call.revise(outcome -> confirmations.check(outcome, shown));
      if (last.result().status() == Status.OK) {
        stillOpen = last.result().openFindings().stream().map(Finding::id).toList();
      }
    }
    Failure refusal = call.refusal();
    Envelope envelope =
        refusal != null
            ? call.host().failed(refusal)
            : Envelope.of(call.host().agent(), latest.readAt(), List.of());
    return call.receipt(envelope, latest.pullRequest()).toBuilder().stillOpen(stillOpen).build();
  }

  private void write(Plan plan) {
    List<ApprovedReply> replies = new ApplicableReplies(call, reading).of(plan);
    SilentAnswers silent = new SilentAnswers(call, reading.snapshot());
    guard(replies.stream().filter(reply -> !silent.isSilent(reply)).toList());
    ThreadResolution threads = new ThreadResolution(call, reading, confirmations);
    List<ApprovedReply> due = threads.reopenBefore(replies);
    List<ApprovedReply> spoken = due.stream().filter(reply -> !silent.isSilent(reply)).toList();
    ReplyPoster poster = new ReplyPoster(call, reading, confirmations, sent);
    List<ApprovedReply> posted = new ArrayList<>(poster.post(spoken));
    due.stream().filter(silent::isSilent).forEach(posted::add);
    noteOtherWords(spoken);
    ApplyOptions options = call.options();
    if (!options.replyOnly()) {
      threads.resolveAfter(posted);
    }
    if (options.roundSummary()) {
      poster.summarise(posted);
    }
    if (options.minimizeSummaries()) {
      new SummaryCollapser(call, reading).minimize(posted);
    }
  }

  /** A decision is posted once, in the words that it had first. */
  private void noteOtherWords(List<ApprovedReply> replies) {
    for (ApprovedReply reply : replies) {
      if (reply.posted() && !reading.says(reply.finding(), reply.marker(), reply.entry().reply())) {
        call.revise(
            reply.finding().id(),
            Step.REPLY,
            Outcome.Result.ALREADY_DONE,
            "It has this answer in other words, so the new words were not posted. To post them, reply, or unresolve it and answer again.");
      }
    }
  }

  private void guard(List<ApprovedReply> replies) {
    PullRequest.Lifecycle state = reading.pullRequest().state();
    if (call.isBarredFrom(reading.pullRequest())) {
      call.refuseWrites(
          ErrorCode.CLOSED,
          "The pull request is "
              + state
              + ", so nothing was written. Set allowClosed in ApplyOptions to write to it anyway.");
    } else if (reading.snapshot().viewerHasPendingReview()
        && replies.stream().anyMatch(reply -> reply.thread() != null && !reply.posted())) {
      call.refuseWrites(
          ErrorCode.PENDING_REVIEW,
          "Your account has an unsent review here, which would swallow the replies, so nothing was written. Submit or discard it, then apply the plan again.");
    }
  }

  private @Nullable FreshRead readAgain() {
    try {
      return FreshRead.of(call, reading.pullRequest().ref());
    } catch (ForgeException e) {
      PostedComments.noteUnconfirmed(call, e);
      return null;
    }
  }
}
