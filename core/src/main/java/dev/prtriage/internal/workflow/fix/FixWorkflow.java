package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.FAILED;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.reply.Applier;
import dev.prtriage.internal.workflow.reply.Decisions;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries out a plan's fixes and tasks in a checkout, and then applies the plan. */
public final class FixWorkflow {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final int PAUSES = 7;

  private final Call call;

  public FixWorkflow(Call call) {
    this.call = call;
  }

  public Receipt fix(Plan.Approved approved, Checkout checkout, FixOptions options) {
    return fix(approved.plan(), checkout, options, null);
  }

  public Receipt dryRun(Plan plan, Checkout checkout, FixOptions options) {
    return run(
        plan,
        checkout,
        options,
        (context, round) -> round.dryRun().forEach(this::noteAnswer),
        made -> Applier.runAfterFixing(call, made));
  }

  /**
   * For the driver, under which the head can move between rounds. A clean checkout is first moved
   * to the new one, if it is on the pull request's branch and only behind, or stands at one of the
   * former heads.
   */
  public Receipt fixFollowing(
      Plan.Approved approved, Checkout checkout, FixOptions options, Set<String> formerHeads) {
    return fix(approved.plan(), checkout, options, formerHeads);
  }

  private Receipt fix(
      Plan plan, Checkout checkout, FixOptions options, @Nullable Set<String> formerHeads) {
    return run(
        plan,
        checkout,
        options,
        (context, round) -> {
          round.run(formerHeads);
          awaitForge(context, round.tip());
        },
        made -> Applier.runAfterFixing(call, made));
  }

  /** The commit is not made yet, so the reply keeps its placeholders. */
  private void noteAnswer(PlanEntry entry) {
    call.note(
        Outcome.of(entry.id(), Step.REPLY, Outcome.Result.PLANNED, "Once the fix is pushed.")
            .toBuilder()
            .text(entry.reply())
            .build());
    if (!call.options().replyOnly()) {
      call.note(
          entry.id(),
          Step.RESOLVE,
          Outcome.Result.PLANNED,
          "Once the fix is pushed, if it has a thread.");
    }
  }

  private Receipt run(
      Plan approved,
      Checkout checkout,
      FixOptions options,
      BiConsumer<FixContext, FixRound> work,
      Function<Plan, Receipt> answer) {
    TriageResult now = call.pipeline().readWithCode(approved.ref());
    Optional<Failure> refusal = refusal(now, options);
    if (refusal.isPresent()) {
      return call.failed(refusal.get(), now.pullRequest());
    }
    call.follow(now.pullRequest().ref());
    @SuppressWarnings("deprecation") // Deprecated for callers outside the library.
    Plan plan = approved.alignedWith(now);
    List<Job> jobs = Jobs.of(plan, now, call);
    noteLeft(plan, now);
    Plan made = plan;
    if (!jobs.isEmpty()) {
      try (FixContext context =
          FixContext.open(call, Objects.requireNonNull(now.snapshot()), checkout, options)) {
        FixRound round = new FixRound(context, now, plan, jobs);
        work.accept(context, round);
        made = round.withPushedFixes();
      } catch (CheckoutException e) {
        return call.failed(e.failure(), now.pullRequest());
      } catch (ForgeException e) {
        return call.failed(e.failure(), now.pullRequest());
      }
    }
    Receipt receipt = answer.apply(made);
    // What was not read may be why a fix was skipped.
    return receipt.status() == Status.OK && now.status() != Status.OK
        ? receipt.toBuilder().envelope(now.envelope()).build()
        : receipt;
  }

  /** Names what the plan leaves alone although there is code for it. */
  private void noteLeft(Plan plan, TriageResult now) {
    Map<String, String> pushed = UnansweredFixes.leftBy(plan, now, call);
    for (String id : Decisions.idsOf(plan, Decision.Kind.LEAVE)) {
      Finding finding = now.finding(id).orElse(null);
      if (pushed.containsKey(id)) {
        call.note(
            id,
            Step.FIX,
            Outcome.Result.SKIPPED,
            "Commit "
                + pushed.get(id)
                + " fixed it, but this plan leaves it unanswered. Decide fix() to post the reply.");
      } else if (finding != null && finding.suggestion() != null && !finding.replies().isEmpty()) {
        call.note(
            id,
            Step.FIX,
            Outcome.Result.SKIPPED,
            "Its suggestion is left to you." + FixPreview.replies(finding));
      }
    }
  }

  private static Optional<Failure> refusal(TriageResult now, FixOptions options) {
    if (now.hasFailed()) {
      return Optional.ofNullable(now.error());
    }
    PullRequest.Lifecycle state = now.pullRequest().state();
    return FixContext.forbidsWork(state, options)
        ? Optional.of(
            new Failure(
                ErrorCode.CLOSED,
                "The pull request is "
                    + state
                    + ", so nothing was changed. Set allowClosed in ApplyOptions to work on it anyway."))
        : Optional.empty();
  }

  /**
   * A forge learns of a push a moment after git, and a reply may name only a commit that it shows.
   */
  private void awaitForge(FixContext context, String tip) {
    for (int pauses = 0;
        !tip.equals(context.pullRequest().headSha())
            && !call.session().writer().containsCommit(context.pullRequest(), tip);
        pauses++) {
      if (pauses == PAUSES) {
        call.note(
            Step.PUSH,
            FAILED,
            "The remote has "
                + tip
                + ", but the forge does not show it in the pull request yet. Run again to reply.");
        return;
      }
      call.host().sleep(FIRST_PAUSE.multipliedBy(1L << pauses));
    }
  }
}
