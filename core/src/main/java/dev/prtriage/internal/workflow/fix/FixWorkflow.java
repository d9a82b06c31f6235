package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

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
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out a plan's fixes and tasks in a checkout, and then applies the plan. */
public record FixWorkflow(Call call) {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final int PAUSES = 7;

  /**
   * Makes the fixes, or in a dry run notes what it would do.
   *
   * @param formerHeads null, but for the driver, under which the head can move between rounds. A
   *     clean checkout is then first moved to the new one, if it is on the pull request's branch
   *     and only behind, or stands at one of these.
   */
  public Receipt fix(
      Plan approved, Checkout checkout, FixOptions options, @Nullable Set<String> formerHeads) {
    TriageResult now = call.pipeline().readWithCode(approved.ref());
    PullRequest pull = now.pullRequest();
    if (now.hasFailed()) {
      return call.failed(Objects.requireNonNull(now.error()), pull);
    }
    if (call.isBarredFrom(pull)) {
      String why =
          "The pull request is %s, so nothing was changed. Set allowClosed in ApplyOptions to work on it anyway.";
      return call.failed(new Failure(ErrorCode.CLOSED, why.formatted(pull.state())), pull);
    }
    call.follow(pull.ref());
    @SuppressWarnings("deprecation") // Deprecated for callers outside the library.
    Plan plan = approved.alignedWith(now);
    Objections objections = new Objections(call, now);
    List<Job> jobs = new Jobs(call, plan, now).list(finding -> objections.since(approved, finding));
    noteLeft(plan, now);
    if (!jobs.isEmpty()) {
      try (FixContext context =
          FixContext.open(call, Objects.requireNonNull(now.snapshot()), checkout, options)) {
        FixRound round = new FixRound(context, now, objections, plan, jobs);
        round.run(formerHeads);
        awaitForge(pull, round.tip());
        plan = round.withPushedFixes();
      } catch (CheckoutException e) {
        return call.failed(e.failure(), pull);
      } catch (ForgeException e) {
        return call.failed(e.failure(), pull);
      }
    }
    Receipt receipt = Applier.runAfterFixing(call, plan);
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
        String left =
            " fixed it, but this plan leaves it unanswered. Decide to fix it, which posts the reply.";
        call.note(id, Step.FIX, SKIPPED, "Commit " + pushed.get(id) + left);
      } else if (finding != null && finding.suggestion() != null && !finding.replies().isEmpty()) {
        String replies = FixPreview.replies(finding);
        call.note(id, Step.FIX, SKIPPED, "Its suggestion is left to you." + replies);
      }
    }
  }

  /**
   * A forge learns of a push a moment after git, and a reply may name only a commit that it shows.
   */
  private void awaitForge(PullRequest pull, String tip) {
    if (call.isDryRun() || tip.equals(pull.headSha())) {
      return;
    }
    for (int pauses = 0; !call.session().writer().containsCommit(pull, tip); pauses++) {
      if (pauses == PAUSES) {
        String late =
            ", but the forge does not show it in the pull request yet. Run again to reply.";
        call.note(Step.PUSH, FAILED, "The remote has " + tip + late);
        return;
      }
      call.host().sleep(FIRST_PAUSE.multipliedBy(1L << pauses));
    }
  }
}
