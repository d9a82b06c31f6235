package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads what readiness is judged on, and waits for it to settle. */
public final class ReadinessReader {

  private static final Set<ErrorCode> PASSING =
      EnumSet.of(
          ErrorCode.RATE_LIMITED,
          ErrorCode.UNREACHABLE,
          ErrorCode.SERVER_ERROR,
          ErrorCode.BAD_RESPONSE,
          ErrorCode.TIMEOUT);

  private final Services services;

  public ReadinessReader(Services services) {
    this.services = services;
  }

  /** Takes one look. */
  public Readiness readiness(PrRef ref, ReadinessOptions options) {
    try {
      return report(look(ref, options));
    } catch (ForgeException e) {
      return failed(ref, options, e);
    }
  }

  /**
   * Looks until no check or bot is at work, or the wait limit has passed. An outage is waited out
   * too.
   */
  public Readiness await(PrRef ref, ReadinessOptions options) {
    Instant start = now();
    try {
      while (true) {
        Duration waited = Duration.between(start, now());
        Duration left = options.waitLimit().minus(waited);
        if (left.compareTo(Duration.ZERO) <= 0) {
          return timedOut(readiness(ref, options));
        }
        Optional<ReadinessRules> settled = lookIfSettled(ref, options);
        if (settled.isPresent()) {
          return report(settled.get());
        }
        sleep(Collections.min(List.of(left, Polling.forMachines(waited))));
      }
    } catch (ForgeException e) {
      return failed(ref, options, e);
    }
  }

  private Optional<ReadinessRules> lookIfSettled(PrRef ref, ReadinessOptions options) {
    try {
      return Optional.of(look(ref, options))
          .filter(assessment -> !assessment.isUnderWay() && !assessment.isTooEarly());
    } catch (ForgeException e) {
      if (mayPass(e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  static boolean mayPass(ForgeException failure) {
    return PASSING.contains(failure.code());
  }

  /** Throws {@link ForgeException} if the pull request or its feedback cannot be read at all. */
  ReadinessRules look(PrRef ref, ReadinessOptions options) {
    MergeState state = services.forges().open(ref.repo()).mergeState().read(ref.number());
    TriageResult feedback = services.pipeline().readFindings(ref);
    Failure error = feedback.error();
    if (error != null && feedback.hasFailed()) {
      throw new ForgeException(error.code(), error.message());
    }
    return new ReadinessRules(new MergeObservation(state, feedback, now()), options);
  }

  /** Adds why each check failed, which takes its log and the list of changed files. */
  Readiness report(ReadinessRules assessment) {
    Readiness readiness = assessment.readiness();
    if (!readiness.has(Blocker.Kind.CHECKS_FAILING)) {
      return readiness;
    }
    PullRequest pull = readiness.pullRequest();
    ForgeSession session = services.forges().open(pull.ref().repo());
    return readiness.toBuilder()
        .failedChecks(new FailedChecks(session, pull).explain(assessment.checks().failed()))
        .build();
  }

  static Readiness timedOut(Readiness last) {
    return last.toBuilder()
        .reviewers(
            last.reviewers().stream()
                .map(
                    status ->
                        status.kind() == ReviewerStatus.Kind.PENDING
                            ? status.toBuilder().kind(ReviewerStatus.Kind.TIMED_OUT).build()
                            : status)
                .toList())
        .build();
  }

  Readiness failed(PrRef ref, ReadinessOptions options, ForgeException failure) {
    return Readiness.builder()
        .envelope(services.host().failed(failure.failure()))
        .pullRequest(PullRequest.builder().ref(ref).build())
        .addBlockers(new Blocker(Blocker.Kind.UNKNOWN, failure.failure().message()))
        .nextAction(NextAction.INVESTIGATE)
        .options(options)
        .build();
  }

  /** Throws {@link ForgeException} if interrupted, and leaves the thread's flag set. */
  void sleep(Duration duration) {
    try {
      services.host().sleeper().sleep(duration);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ForgeException(
          ErrorCode.INTERRUPTED, "The wait was interrupted. Call again to go on.");
    }
  }

  Instant now() {
    return services.host().clock().instant();
  }
}
