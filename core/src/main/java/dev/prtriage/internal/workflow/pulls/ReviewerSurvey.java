package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Batch;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.ReviewerReport;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a repository's last pull requests for one report on their reviewers. */
public final class ReviewerSurvey {
  private static final Comparator<PrRef> NEWEST_FIRST =
      Comparator.comparing(PrRef::number).reversed();

  private final Call call;
  private final RepoRef repo;
  private final ReviewerTally tally;
  private final List<PrRef> counted = new ArrayList<>();
  private final Map<PrRef, Failure> failures = new TreeMap<>(NEWEST_FIRST);
  private volatile @Nullable Failure rateLimit;

  public ReviewerSurvey(Call.Factory calls, RepoRef repo) {
    call = calls.begin(repo);
    this.repo = repo;
    tally = new ReviewerTally(calls.reviewers());
  }

  public ReviewerReport run(int last, Batch batch, Batch.Listener<TriageResult> progress) {
    if (last < 1) {
      throw new IllegalArgumentException("Ask for at least 1 pull request, not " + last + ".");
    }
    ReviewerReport.Builder report = ReviewerReport.builder().repo(repo);
    List<PrRef> refs;
    try {
      refs = newest(last);
    } catch (ForgeException e) {
      return report.envelope(call.host().failed(e.failure())).build();
    }
    batch.run(
        refs,
        this::read,
        call.pipeline()::failed,
        (result, done, total) -> {
          add(result);
          progress.onResult(result, done, total);
        });
    counted.sort(NEWEST_FIRST);
    return report
        .envelope(
            counted.isEmpty() && !failures.isEmpty()
                ? call.host().failed(failures.values().iterator().next())
                : call.host().envelope(skipped()))
        .pullRequests(counted)
        .scores(tally.scores())
        .build();
  }

  /** A query has one state, and the newest may all have any one of them. */
  private List<PrRef> newest(int last) {
    return Stream.of(Lifecycle.MERGED, Lifecycle.CLOSED, Lifecycle.OPEN)
        .map(state -> PullRequestQuery.builder().state(state).limit(last).build())
        .flatMap(query -> PullRequestReads.find(call, query).stream())
        .map(PullRequest::ref)
        .distinct()
        .sorted(NEWEST_FIRST)
        .limit(last)
        .toList();
  }

  /** A forge may ban an account that keeps asking after its limit. */
  private TriageResult read(PrRef ref) {
    Failure limit = rateLimit;
    return limit == null ? call.pipeline().run(ref) : call.pipeline().failed(ref, limit);
  }

  private void add(TriageResult result) {
    PrRef ref = result.pullRequest().ref();
    Failure error = result.error();
    if (error != null) {
      failures.put(ref, error);
      if (error.code() == ErrorCode.RATE_LIMITED) {
        rateLimit = error;
      }
    }
    if (!result.hasFailed()) {
      counted.add(ref);
      tally.add(result, Objects.requireNonNull(result.snapshot()), call.pipeline().newDocuments());
    }
  }

  /** One entry for each cause, since a rate limit may stop hundreds. */
  private List<SkippedSource> skipped() {
    List<SkippedSource> skipped = new ArrayList<>();
    Lists.groupBy(List.copyOf(failures.keySet()), ref -> Objects.requireNonNull(failures.get(ref)))
        .forEach(
            (failure, refs) -> {
              String part = counted.contains(refs.get(0)) ? "part of " : "";
              String more = refs.size() == 1 ? "" : " and " + (refs.size() - 1) + " older";
              skipped.add(
                  new SkippedSource(part + refs.get(0).shortForm() + more, failure.message()));
            });
    return skipped;
  }
}
