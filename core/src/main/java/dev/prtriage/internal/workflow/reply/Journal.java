package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the outcomes of one call's writes into a receipt. */
public final class Journal {
  private final Host host;
  private final String subject;
  private final List<Outcome> outcomes = new ArrayList<>();

  /** Takes what the steps are for, unless one says otherwise. */
  public Journal(Host host, String subject) {
    this.host = host;
    this.subject = subject;
  }

  public void add(String step, Result result, String detail) {
    add(Outcome.of(subject, step, result, detail));
  }

  private void add(Outcome outcome) {
    outcomes.add(outcome);
  }

  /**
   * Runs a write that returns false if the forge already had it. Its failure stops nothing else.
   */
  public void attemptIfNeeded(String step, String detail, BooleanSupplier write) {
    attempt(
        subject,
        step,
        () ->
            Outcome.of(
                subject, step, write.getAsBoolean() ? Result.DONE : Result.ALREADY_DONE, detail));
  }

  public void attempt(String what, String step, Supplier<Outcome> write) {
    try {
      add(write.get());
    } catch (ForgeException e) {
      add(Outcome.of(what, step, Result.FAILED, e.failure().message()));
    }
  }

  public Receipt receipt(@Nullable PullRequest pull) {
    return receipt(Envelope.of(host.agent(), host.now(), List.of()), pull);
  }

  /**
   * Ends with a step whose failure is that of the whole call, so that the envelope has its code.
   */
  public Receipt aborted(String step, ForgeException failure, @Nullable PullRequest pull) {
    add(step, Result.FAILED, failure.failure().message());
    return receipt(host.failed(failure.failure()), pull);
  }

  private Receipt receipt(Envelope envelope, @Nullable PullRequest pull) {
    return Receipt.builder().envelope(envelope).pullRequest(pull).outcomes(outcomes).build();
  }
}
