package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.workflow.Batch;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.merge.PullRequestStatus;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.merge.StatusListener;
import dev.prtriage.merge.StatusReport;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lists the open pull requests of the token's account, and reads them side by side.
 *
 * @param forges those to search when no repository is named
 */
public record StatusReader(Call.Factory calls, Batch batch, List<Forge> forges) {
  private static final Comparator<PullRequestStatus> ORDER =
      Comparator.comparing(PullRequestStatus::turn)
          .thenComparing(row -> row.readiness().pullRequest().ref().repo().toString())
          .thenComparing(row -> -row.readiness().pullRequest().ref().number());

  /** What one forge or repository answered. */
  private record Listing(String source, List<PullRequest> found, @Nullable Failure failure) {}

  public StatusReport read(List<RepoRef> repos, ReadinessOptions options, StatusListener listener) {
    List<Listing> listings =
        repos.isEmpty()
            ? list(forges, Forge::name, forge -> forge.myPullRequests(calls.host().newContext()))
            : list(repos, RepoRef::path, repo -> Optional.of(mineIn(calls.host().open(repo))));
    if (listings.stream().allMatch(one -> one.failure() != null)) {
      return StatusReport.builder().envelope(calls.host().failed(whyNone(listings))).build();
    }

    List<SkippedSource> skipped = new ArrayList<>();
    Map<PrRef, PullRequest> pulls = new LinkedHashMap<>();
    for (Listing listing : listings) {
      listing.found().forEach(pull -> pulls.put(pull.ref(), pull));
      noteFailure(listing.source(), listing.failure(), skipped);
    }
    List<PullRequestStatus> rows = new ArrayList<>();
    batch.run(
        List.copyOf(pulls.values()),
        pull -> read(reader(pull, options)),
        (pull, failure) -> unread(pull, reader(pull, options).failed(failure)),
        (row, done, total) -> {
          rows.add(row);
          listener.onRead(row, done, total);
        });
    rows.sort(ORDER);
    for (PullRequestStatus row : rows) {
      Readiness readiness = row.readiness();
      noteFailure(readiness.pullRequest().ref().shortForm(), readiness.error(), skipped);
    }
    return StatusReport.builder().envelope(calls.host().envelope(skipped)).rows(rows).build();
  }

  /** Leaves out the sources that answer with nothing at all, as a forge with no token does. */
  private <T> List<Listing> list(
      List<T> sources, Function<T, String> name, Function<T, Optional<List<PullRequest>>> find) {
    List<Listing> listings = new ArrayList<>();
    batch.run(
        sources,
        source -> find.apply(source).map(found -> new Listing(name.apply(source), found, null)),
        (source, failure) -> Optional.of(new Listing(name.apply(source), List.of(), failure)),
        (listing, done, total) -> listing.ifPresent(listings::add));
    listings.sort(Comparator.comparing(Listing::source));
    return listings;
  }

  private static List<PullRequest> mineIn(ForgeSession session) {
    return session
        .pullRequests()
        .list(PullRequestQuery.builder().author(session.viewer()).limit(Integer.MAX_VALUE).build());
  }

  private ReadinessReader reader(PullRequest pull, ReadinessOptions options) {
    return new ReadinessReader(calls.begin(pull.ref()), pull.ref(), options);
  }

  private static PullRequestStatus read(ReadinessReader reader) {
    ReadinessRules rules = reader.look();
    return new PullRequestStatus(reader.report(rules), rules.seen.feedback().statistics());
  }

  private static PullRequestStatus unread(PullRequest listed, Readiness failed) {
    return new PullRequestStatus(failed.toBuilder().pullRequest(listed).build(), null);
  }

  private static void noteFailure(
      String source, @Nullable Failure failure, List<SkippedSource> skipped) {
    if (failure != null) {
      skipped.add(new SkippedSource(source, failure.message()));
    }
  }

  private static Failure whyNone(List<Listing> listings) {
    List<Failure> failures =
        listings.stream().flatMap(one -> Optional.ofNullable(one.failure()).stream()).toList();
    return failures.isEmpty()
        ? new Failure(
            ErrorCode.UNAUTHORIZED,
            "No forge has a token, so it is not known whose pull requests to list. Set GH_TOKEN, GITLAB_TOKEN or your forge's token.")
        : new Failure(
            failures.get(0).code(),
            String.join(" ", failures.stream().map(Failure::message).toList()));
  }
}
