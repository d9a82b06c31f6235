package dev.prtriage.internal.workflow.merge;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.ConversationComment;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.fix.BaseCommit;
import dev.prtriage.merge.LandingPlan;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.Optional;

/** Carries out an approved landing: push, comment, close. A repeat does only what is missing. */
public final class Lander {
  private final Call call;
  private final LandingPlan plan;
  private PullRequest pull;

  public Lander(Call call, LandingPlan plan) {
    this.call = call;
    this.plan = plan;
    this.pull = plan.readiness().pullRequest();
  }

  public Receipt run() {
    try {
      closeWithLinkTo(land());
      return call.receipt(pull);
    } catch (CheckoutException e) {
      return call.failedAt(Step.LAND, new ForgeException(e.code(), e.failure().message()), pull);
    } catch (ForgeException e) {
      return call.failedAt(Step.LAND, e, pull);
    }
  }

  /** Returns the commit on the base branch. */
  private String land() {
    ReadinessRules now = look();
    TriageResult feedback = now.seen.feedback();
    try (BaseCommit local =
        new BaseCommit(call, feedback, plan.checkout(), plan.options(), plan.commit())) {
      Optional<String> earlier = local.landed();
      if (earlier.isPresent()) {
        call.note(Step.LAND, Result.ALREADY_DONE, earlier.get());
        return earlier.get();
      }
      requireReady(now, local);
      String preview = local.preview();
      if (call.isDryRun()) {
        String detail =
            "%s with the fixes up to %s, as one commit on %s, if no test fails anew"
                .formatted(pull.headSha(), plan.commit(), pull.baseBranch());
        Outcome planned = Outcome.of(subject(), Step.LAND, Result.PLANNED, detail);
        call.note(planned.toBuilder().text(preview).build());
        return "COMMIT";
      }
      String built = local.build();
      requireReady(look(), local); // The tests may have taken minutes.
      String commit = local.push(built);
      call.note(Step.LAND, Result.DONE, commit);
      return commit;
    }
  }

  private ReadinessRules look() {
    ReadinessRules now = new ReadinessReader(call, pull.ref(), plan.readiness().options()).look();
    pull = now.pull;
    Merger.requireSameChange(plan.readiness().pullRequest(), pull);
    return now;
  }

  private void requireReady(ReadinessRules now, BaseCommit local) {
    ReadinessRules after =
        new ReadinessRules(now.seen, local.fixedAmong(now.seen.feedback().findings()));
    if (!after.readiness().isReady() || now.state.queued()) {
      String why = now.state.queued() ? Merger.QUEUED : after.details();
      throw new ForgeException(ErrorCode.NOT_READY, "Not landed. " + why);
    }
  }

  private void closeWithLinkTo(String commit) {
    // Every forge has a commit's page beside the pull request's.
    String link = pull.url().replaceFirst("/\\w+/\\d+/?$", "") + "/commit/" + commit;
    String text =
        "Thank you! This is now on %s, with you as co-author: %s\n\nWe could not push to your branch, so that commit takes the place of a merge."
            .formatted(MarkdownText.code(pull.baseBranch()), link);
    boolean linked =
        new ConversationComment(call, subject(), text, Marker.ofNews("landed", pull.headSha()))
            .post(pull, () -> read(call.session()));
    Write close = Write.of(subject(), Step.CLOSE, pull.url());
    if (!linked) {
      call.note(close.outcome(Result.SKIPPED, "It stays open until it has the link. Run again."));
    } else {
      call.attempt(close, () -> close(close));
    }
  }

  private Outcome close(Write write) {
    if (isClosed(call.session())) {
      return write.outcome(Result.ALREADY_DONE, pull.url());
    }
    // Closing it would hide commits that its author has pushed meanwhile.
    Merger.requireSameChange(plan.readiness().pullRequest(), pull);
    Outcome outcome =
        call.writeOnce(
            write, session -> session.pullRequestWriter().setOpen(pull, false), this::isClosed);
    if (!call.isDryRun() && !isClosed(call.session())) {
      throw new ForgeException(
          ErrorCode.REFUSED, "The forge accepted this, but still shows it open.");
    }
    return outcome;
  }

  private boolean isClosed(ForgeSession session) {
    pull = read(session).pullRequest();
    return pull.state() != PullRequest.Lifecycle.OPEN;
  }

  private Snapshot read(ForgeSession session) {
    return session.feedback().read(pull.ref().number());
  }

  private String subject() {
    return pull.ref().shortForm();
  }
}
