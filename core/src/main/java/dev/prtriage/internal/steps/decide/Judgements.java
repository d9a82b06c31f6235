package dev.prtriage.internal.steps.decide;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.DaemonThreads;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.policy.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Asks the caller's validator so that nothing it does can hold up or spoil the run, and keeps its
 * judgements and the causes for which other findings have none.
 */
final class Judgements {
  private static final DaemonThreads THREADS = new DaemonThreads("pr-triage-validator");
  private static final int LISTED_IDS = 10;
  private static final int LONGEST_MESSAGE = 700;

  private final CodeCheckOptions options;
  private final Map<String, Judgement> byFinding = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Judgements(CodeCheckOptions options) {
    this.options = options;
  }

  Optional<Judgement> find(Finding finding) {
    return Optional.ofNullable(byFinding.get(finding.id()));
  }

  List<String> warnings() {
    return warnings;
  }

  /**
   * Adds what the validator answers. Where it fails, an earlier judgement stands.
   *
   * @param onGaps how a warning about findings without an answer starts
   */
  void ask(Validator validator, List<ValidationRequest> requests, String onGaps) {
    Map<String, List<String>> unjudgedByCause = new LinkedHashMap<>();
    ExecutorService slots = Executors.newFixedThreadPool(options.validatorConcurrency(), THREADS);
    try {
      List<Future<List<Judgement>>> answers =
          requests.stream()
              .map(request -> slots.submit(() -> callWithinLimit(validator, request)))
              .toList();
      for (int i = 0; i < requests.size(); i++) {
        collect(requests.get(i), answers.get(i), unjudgedByCause);
      }
    } finally {
      slots.shutdownNow();
    }
    unjudgedByCause.forEach(
        (cause, ids) ->
            warnings.add(
                onGaps + " (" + list(ids) + "): " + cause + (cause.endsWith(".") ? "" : ".")));
  }

  /** Each call has a thread of its own, so one that ignores the interrupt blocks no slot. */
  private List<Judgement> callWithinLimit(Validator validator, ValidationRequest request)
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

  /**
   * Takes only judgements of the request's own findings: text in one file must not settle another.
   */
  private void collect(
      ValidationRequest request,
      Future<List<Judgement>> call,
      Map<String, List<String>> unjudgedByCause) {
    List<Judgement> answer = List.of();
    String causeOfGaps = "it omitted them";
    try {
      answer = call.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      causeOfGaps = "the run was interrupted";
    } catch (ExecutionException e) {
      causeOfGaps = explain(Objects.requireNonNullElse(e.getCause(), e));
    }
    for (Finding finding : request.findings()) {
      List<Judgement> own =
          answer.stream()
              .filter(one -> one.findingId().strip().equalsIgnoreCase(finding.id()))
              .toList();
      if (own.stream().map(Judgement::verdict).distinct().count() == 1) {
        byFinding.put(finding.id(), own.get(0));
      } else {
        String cause = own.isEmpty() ? causeOfGaps : "it gave conflicting verdicts";
        unjudgedByCause.computeIfAbsent(cause, unused -> new ArrayList<>()).add(finding.id());
      }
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
    return describe(thrown);
  }

  static String describe(Throwable thrown) {
    return PlainText.oneLine(
        thrown instanceof ForgeException worded ? worded.failure().message() : "it threw " + thrown,
        LONGEST_MESSAGE);
  }

  private static String list(List<String> ids) {
    int more = ids.size() - LISTED_IDS;
    return more > 0
        ? String.join(", ", ids.subList(0, LISTED_IDS)) + " and " + more + " more"
        : String.join(", ", ids);
  }
}
