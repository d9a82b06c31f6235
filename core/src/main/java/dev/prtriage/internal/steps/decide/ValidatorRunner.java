package dev.prtriage.internal.steps.decide;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.util.DaemonThreads;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.policy.Validator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls the caller's validator so that nothing it does can hold up or spoil the run. */
record ValidatorRunner(Validator validator, CodeCheckOptions options) {
  private static final DaemonThreads THREADS = new DaemonThreads("pr-triage-validator");

  Judgements run(List<ValidationRequest> requests) {
    Judgements judgements = new Judgements();
    ExecutorService slots = Executors.newFixedThreadPool(options.validatorConcurrency(), THREADS);
    try {
      List<Future<List<Judgement>>> answers =
          requests.stream().map(request -> slots.submit(() -> callWithinLimit(request))).toList();
      for (int i = 0; i < requests.size(); i++) {
        collect(requests.get(i), answers.get(i), judgements);
      }
      return judgements;
    } finally {
      slots.shutdownNow();
    }
  }

  /** Each call has a thread of its own, so one that ignores the interrupt blocks no slot. */
  private List<Judgement> callWithinLimit(ValidationRequest request)
      throws ExecutionException, InterruptedException, TimeoutException {
    FutureTask<List<Judgement>> call =
        new FutureTask<>(
            () ->
                List.copyOf(
                    Objects.requireNonNull(validator.validate(request), "it returned null")));
    THREADS.newThread(call).start();
    try {
      return call.get(
          TimeUnit.NANOSECONDS.convert(options.validatorTimeout()), TimeUnit.NANOSECONDS);
    } finally {
      call.cancel(true);
    }
  }

  private void collect(
      ValidationRequest request, Future<List<Judgement>> answer, Judgements judgements) {
    try {
      judgements.add(request, answer.get(), "it omitted them");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      judgements.add(request, List.of(), "the run was interrupted");
    } catch (ExecutionException e) {
      judgements.add(request, List.of(), explain(Objects.requireNonNullElse(e.getCause(), e)));
    }
  }

  private String explain(Throwable failure) {
    if (failure instanceof TimeoutException) {
      return "it did not answer within "
          + options.validatorTimeout().toMillis()
          + " ms; raise its timeout";
    }
    Throwable thrown = Objects.requireNonNullElse(failure.getCause(), failure);
    if (thrown instanceof ForgeException missing && missing.code() == ErrorCode.PROGRAM_MISSING) {
      throw missing;
    }
    return Judgements.describe(thrown);
  }
}
