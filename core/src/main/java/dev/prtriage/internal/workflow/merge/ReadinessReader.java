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
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads what readiness is judged on, and waits for it to settle. */
public record ReadinessReader(Call call) {

  private static final Set<ErrorCode> TRANSIENT =
      EnumSet.of(
          ErrorCode.RATE_LIMITED,
          ErrorCode.UNREACHABLE,
          ErrorCode.SERVER_ERROR,
          ErrorCode.BAD_RESPONSE,
          ErrorCode.TIMEOUT);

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
  public Readiness await(PrRef ref, ReadinessOptions options, Consumer<Readiness> listener) {
    Instant start = call.host().now();
    try {
      while (true) {
        Duration waited = Duration.between(start, call.host().now());
        Duration left = options.waitLimit().minus(waited);
        if (left.compareTo(Duration.ZERO) <= 0) {
          return timedOut(readiness(ref, options));
        }
        Optional<ReadinessRules> settled = lookIfSettled(ref, options, listener);
        if (settled.isPresent()) {
          return report(settled.get());
        }
        call.host().sleep(Collections.min(List.of(left, Polling.forMachines(waited))));
      }
    } catch (ForgeException e) {
      return failed(ref, options, e);
    }
  }

  private Optional<ReadinessRules> lookIfSettled(
      PrRef ref, ReadinessOptions options, Consumer<Readiness> listener) {
    ReadinessRules rules;
    try {
      rules = look(ref, options);
    } catch (ForgeException e) {
      if (!isTransient(e)) {
        throw e;
      }
      listener.accept(failed(ref, options, e));
      return Optional.empty();
    }
    if (rules.isUnderWay() || rules.isTooEarly()) {
      listener.accept(rules.readiness());
      return Optional.empty();
    }
    return Optional.of(rules);
  }

  static boolean isTransient(ForgeException failure) {
    return TRANSIENT.contains(failure.code());
  }

  /** Throws {@link ForgeException} if the pull request or its feedback cannot be read at all. */
  ReadinessRules look(PrRef ref, ReadinessOptions options) {
    MergeState state = call.session().mergeState().read(ref.number());
    call.follow(state.pullRequest().ref());
    TriageResult feedback = call.pipeline().readFindings(ref);
    Failure error = feedback.error();
    if (error != null && feedback.hasFailed()) {
      throw new ForgeException(error.code(), error.message());
    }
    PullRequest pull = state.pullRequest();
    List<SkippedSource> unread = new ArrayList<>();
    List<UnpostedFindings> unposted = List.of();
    List<CitedFix> dropped = List.of();
    if (pull.state() == PullRequest.Lifecycle.OPEN) {
      unposted =
          attempt("output of review checks", unread, () -> unposted(state, feedback, options));
      List<CitedFix> claims =
          CitedFix.in(
              Objects.requireNonNull(feedback.snapshot()),
              feedback.findings().stream()
                  .filter(finding -> finding.severity().isAtLeast(options.minimumSeverity()))
                  .toList());
      dropped =
          attempt(
              "commits named as fixes",
              unread,
              () -> new DroppedFixes(call.session(), pull).among(claims));
    }
    return new ReadinessRules(
        new MergeObservation(
            state, feedback, unposted, dropped, unread, call.reviewers(), call.host().now()),
        options,
        Set.of());
  }

  private List<UnpostedFindings> unposted(
      MergeState state, TriageResult feedback, ReadinessOptions options) {
    Set<String> ignored = CheckSummary.ignoredNames(options);
    return CheckAttempts.current(state.checks()).stream()
        // Such a run posts its review, and its own output tells only how the job went.
        .filter(check -> check.reviewer().isEmpty())
        .filter(
            check ->
                UnpostedFindings.isReview(check, call.reviewers())
                    && !CheckSummary.isIgnored(check, ignored))
        .flatMap(
            check ->
                UnpostedFindings.of(
                    check,
                    call.session().mergeState().output(state.pullRequest(), check),
                    feedback,
                    call.reviewers())
                    .stream())
        .toList();
  }

  /** An adapter need not offer commits or code. Any other failure leaves the answer unknown. */
  private static <T> List<T> attempt(
      String source, List<SkippedSource> unread, Supplier<List<T>> read) {
    try {
      return read.get();
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.UNSUPPORTED) {
        unread.add(new SkippedSource(source, e.failure().message()));
      }
      return List.of();
    }
  }

  /** Adds why each check failed, which takes its log and the list of changed files. */
  Readiness report(ReadinessRules rules) {
    Readiness readiness = rules.readiness();
    if (!readiness.has(Blocker.Kind.CHECKS_FAILING)) {
      return readiness;
    }
    PullRequest pull = readiness.pullRequest();

    return readiness.toBuilder()
        .failedChecks(new FailedChecks(call.session(), pull).explain(rules.checks().failed()))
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
    return failed(PullRequest.builder().ref(ref).build(), options, failure.failure());
  }

  Readiness failed(PullRequest pull, ReadinessOptions options, Failure failure) {
    return Readiness.builder()
        .envelope(call.host().failed(failure))
        .pullRequest(pull)
        .addBlockers(new Blocker(Blocker.Kind.UNKNOWN, failure.message()))
        .nextAction(NextAction.INVESTIGATE)
        .options(options)
        .build();
  }
}
