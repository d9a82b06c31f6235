package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.FixClaim;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares a plan with the pull request as it is now, and keeps the replies that still apply. */
final class ApplicableReplies {
  private static final int SHORT_COMMIT = 7;
  private static final String RESOLVED =
      "It is already resolved, so these words were not posted. To answer it anew, unresolve it first.";

  private final Call call;
  private final FreshRead reading;
  private final Map<String, Optional<String>> commitFaults = new HashMap<>();

  ApplicableReplies(Call call, FreshRead reading) {
    this.call = call;
    this.reading = reading;
  }

  /** Each finding that is decided and gets no reply has an outcome that says why. */
  List<ApprovedReply> of(Plan plan) {
    List<ApprovedReply> replies = new ArrayList<>();
    for (PlanEntry entry : plan.entries()) {
      Answer answer = answerOf(entry.decision());
      if (answer != null) {
        entry.findingIds().forEach(id -> replyTo(id, entry, answer).ifPresent(replies::add));
      }
    }
    return replies;
  }

  private Optional<ApprovedReply> replyTo(String id, PlanEntry entry, Answer answer) {
    Finding finding = reading.finding(id);
    if (finding == null) {
      return none(
          id,
          Outcome.Result.SKIPPED,
          "The pull request no longer has this finding: its comment was deleted or rewritten.");
    }
    ReviewThread thread = reading.threadOf(finding.source());
    boolean closed =
        finding.state() == State.RESOLVED && (thread == null || reading.isResolved(thread));
    boolean open =
        finding.state() != State.RESOLVED
            && !SilentAnswers.hasDecision(finding)
            && (thread == null || !reading.isResolved(thread));
    if (answer == Answer.REOPENED && open) {
      call.note(id, Step.UNRESOLVE, Outcome.Result.ALREADY_DONE, "It is open.");
      return Optional.empty();
    }
    if (answer == Answer.RESOLVED && (closed || call.options().replyOnly())) {
      call.note(
          id,
          Step.RESOLVE,
          closed ? Outcome.Result.ALREADY_DONE : Outcome.Result.SKIPPED,
          closed ? "" : "The options say to resolve nothing.");
      return Optional.empty();
    }
    if (!entry.isCurrent(finding)) {
      return none(
          id,
          Outcome.Result.SKIPPED,
          closed && answer != Answer.REOPENED
              ? RESOLVED
              : "It got a new objection or answer, or was edited, since the plan was made. Read it, and propose a new plan.");
    }
    Marker marker =
        reading.markerFor(finding, answer, variantOf(entry)).withMistake(entry.falsePositiveKind());
    ApprovedReply reply =
        new ApprovedReply(
            entry, finding, thread, marker, pointerTo(entry, id), reading.has(marker));
    if (closed && !reply.posted() && !reply.reopens() && !addsToClosed(reply)) {
      return none(id, Outcome.Result.SKIPPED, RESOLVED);
    }
    String commit = claimedCommit(entry);
    Optional<String> fault =
        commit == null || (closed && reply.posted())
            ? Optional.empty()
            : commitFaults.computeIfAbsent(commit, this::faultOf);
    return fault.isPresent() ? none(id, Outcome.Result.FAILED, fault.get()) : Optional.of(reply);
  }

  /** A plain reply may claim a fix too. */
  private static @Nullable String claimedCommit(PlanEntry entry) {
    String commit = entry.decision().commit();
    return commit != null ? commit : FixClaim.commitIn(entry.reply()).orElse(null);
  }

  /**
   * A closed finding still takes a plain reply that was meant for it, and a decision that replaces
   * a deferral.
   */
  private static boolean addsToClosed(ApprovedReply reply) {
    return reply.answer() == Answer.REPLIED
        ? !reply.isForDuplicate()
        : reply.thread() == null && reply.finding().answer() == Answer.DEFERRED;
  }

  private Optional<String> faultOf(String commit) {
    try {
      return call.session().writer().containsCommit(reading.pullRequest(), commit)
          ? Optional.empty()
          : Optional.of(
              "Commit "
                  + commit
                  + " is not in the pull request on the forge. Push it, then apply the plan again.");
    } catch (ForgeException e) {
      return Optional.of(
          "It is unknown whether commit " + commit + " is in the pull request. " + e.getMessage());
    }
  }

  /** Returns what the reply to a duplicate adds, or "". */
  private String pointerTo(PlanEntry entry, String id) {
    Finding primary = reading.finding(entry.id());
    if (id.equals(entry.id()) || primary == null) {
      return "";
    }
    String link =
        primary.source().url().isEmpty() ? "finding " + primary.id() : primary.source().url();
    return call.options().duplicateWording().replace("{link}", link);
  }

  /** New wording is no new decision, so it is not posted again; a new remark or commit is. */
  private static String variantOf(PlanEntry entry) {
    String commit = entry.decision().commit();
    if (commit != null) {
      return commit.substring(0, SHORT_COMMIT);
    }
    return entry.decision().kind() == Decision.Kind.REPLY
        ? Marker.digestOfWords(entry.reply())
        : "";
  }

  private static @Nullable Answer answerOf(Decision decision) {
    return switch (decision.kind()) {
      case FIXED -> Answer.FIXED;
      case DISMISS -> Answer.DISMISSED;
      case DEFER -> Answer.DEFERRED;
      case REPLY -> Answer.REPLIED;
      case RESOLVE -> Answer.RESOLVED;
      case UNRESOLVE -> Answer.REOPENED;
      case FIX, LEAVE -> null;
    };
  }

  private Optional<ApprovedReply> none(String id, Outcome.Result result, String why) {
    call.note(id, Step.REPLY, result, why);
    return Optional.empty();
  }
}
