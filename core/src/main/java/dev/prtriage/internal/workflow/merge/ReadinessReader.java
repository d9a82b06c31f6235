package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads what a pull request's readiness is judged on, and waits for it to settle. */
public record ReadinessReader(Call call, PrRef ref, ReadinessOptions options) {
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(10);
  static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);

  /** Takes one look. */
  public Readiness read() {
    try {
      return report(look());
    } catch (ForgeException e) {
      return failed(e.failure());
    }
  }

  /** Looks until no check or bot is at work, or the wait limit has passed. It waits out outages. */
  public Readiness await(Consumer<Readiness> listener) {
    Instant start = call.host().now();
    Duration waited = Duration.ZERO;
    try {
      while (waited.compareTo(options.waitLimit()) < 0) {
        try {
          ReadinessRules rules = look();
          if (!rules.isUnderWay() && !rules.isTooEarly()) {
            return report(rules);
          }
          listener.accept(rules.readiness());
        } catch (ForgeException e) {
          if (!isTransient(e)) {
            throw e;
          }
          listener.accept(failed(e.failure()));
        }
        call.host().sleep(pause(waited, LONGEST_PAUSE, options.waitLimit()));
        waited = Duration.between(start, call.host().now());
      }
    } catch (ForgeException e) {
      return failed(e.failure());
    }
    return timedOut(read());
  }

  /** Returns half the time waited so far, within bounds, and never past the limit of the wait. */
  static Duration pause(Duration waited, Duration longest, Duration limit) {
    return Collections.min(List.of(pause(waited, longest), limit.minus(waited)));
  }

  static Duration pause(Duration waited, Duration longest) {
    long half = Math.max(SHORTEST_PAUSE.toSeconds(), waited.toSeconds() / 2);
    return Duration.ofSeconds(Math.min(longest.toSeconds(), half));
  }

  static boolean isTransient(ForgeException failure) {
    return switch (failure.code()) {
      case RATE_LIMITED, UNREACHABLE, SERVER_ERROR, BAD_RESPONSE, TIMEOUT -> true;
      default -> false;
    };
  }

  /** Throws {@link ForgeException} if the pull request or its feedback cannot be read at all. */
  ReadinessRules look() {
    MergeState state = call.session().mergeState().read(ref.number());
    PullRequest pull = state.pullRequest();
    call.follow(pull.ref());
    TriageResult feedback = call.pipeline().readFindings(ref);
    Failure error = feedback.error();
    if (error != null && feedback.hasFailed()) {
      throw new ForgeException(error.code(), error.message());
    }
    List<SkippedSource> skipped = new ArrayList<>(state.skippedSources());
    skipped.addAll(feedback.envelope().skippedSources());
    List<UnpostedFindings> unposted = List.of();
    List<CitedFix> dropped = List.of();
    if (pull.state() == PullRequest.Lifecycle.OPEN) {
      unposted =
          attempt(
              "output of review checks",
              skipped,
              () -> UnpostedFindings.read(call, state, feedback, options));
      List<CitedFix> claims = CitedFix.in(feedback, options.minimumSeverity());
      dropped =
          attempt(
              "commits named as fixes",
              skipped,
              () -> new DroppedFixes(call.session(), pull).among(claims));
    }
    Instant now = call.host().now();
    return new ReadinessRules(
        new MergeObservation(
            state, feedback, unposted, dropped, skipped, call.reviewers(), options, now),
        Set.of());
  }

  /** An adapter need not offer commits or code. Any other failure leaves the answer unknown. */
  private static <T> List<T> attempt(
      String source, List<SkippedSource> skipped, Supplier<List<T>> read) {
    try {
      return read.get();
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.UNSUPPORTED) {
        skipped.add(new SkippedSource(source, e.failure().message()));
      }
      return List.of();
    }
  }

  /** Adds why each check failed, which takes its log and the list of changed files. */
  Readiness report(ReadinessRules rules) {
    return rules.has(Blocker.Kind.CHECKS_FAILING)
        ? rules.readiness().toBuilder()
            .failedChecks(Diagnosis.read(call.session(), rules.pull, rules.checks.failed))
            .build()
        : rules.readiness();
  }

  static Readiness timedOut(Readiness last) {
    List<ReviewerStatus> reviewers = new ArrayList<>(last.reviewers());
    reviewers.replaceAll(
        status ->
            status.kind() == ReviewerStatus.Kind.PENDING
                ? status.toBuilder().kind(ReviewerStatus.Kind.TIMED_OUT).build()
                : status);
    return last.toBuilder().reviewers(reviewers).build();
  }

  Readiness failed(Failure failure) {
    return Readiness.builder()
        .envelope(call.host().failed(failure))
        .pullRequest(PullRequest.builder().ref(ref).build())
        .addBlockers(new Blocker(Blocker.Kind.UNKNOWN, failure.message()))
        .nextAction(NextAction.INVESTIGATE)
        .options(options)
        .build();
  }
}
