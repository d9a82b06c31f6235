package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.BranchNames;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import java.net.URI;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the pull request that a checkout belongs to, from its remotes. */
public record PullRequestFinder(Host host) {
  private static final String UPSTREAM = "upstream";

  private static final String DEFAULT = "the default";
  private static final String HEADS = "refs/heads/";
  private static final Pattern PULL_REF =
      Pattern.compile("refs/(?:pull|merge-requests)/([1-9]\\d{0,8})/head");

  /** Finds the open pull request of the current branch. */
  public PullRequestLookup ofBranch(Checkout checkout) {
    return lookUp(
        () -> {
          String branch = checkout.branch();
          if (branch == null) {
            throw new CheckoutException(
                ErrorCode.CHECKOUT_UNUSABLE,
                "The checkout is on no branch. Check one out, or give the pull request's number.");
          }
          Map<String, RepoRef> repos = repositories(checkout);
          List<PullRequest> tracked =
              checkout.trackedRef().map(ref -> ofTracked(ref, branch, repos)).orElse(List.of());
          if (tracked.size() == 1) {
            return answer(tracked, true, "", repos);
          }
          List<PullRequest> named = fromBranch(branch, repos);
          // Strangers' forks have branches of the same name, such as main.
          List<PullRequest> ours =
              named.stream().filter(pullRequest -> comesFrom(repos.values(), pullRequest)).toList();
          return answer(
              ours.isEmpty() ? named : ours,
              ours.size() == 1,
              "open pull request of " + branch,
              repos);
        });
  }

  /** Finds the pull request that {@code gh pr checkout} put on a branch of another name. */
  private List<PullRequest> ofTracked(
      Checkout.TrackedRef tracked, String branch, Map<String, RepoRef> repos) {
    RepoRef source = new Remotes(host).repository(tracked.repository()).orElse(null);
    Matcher pull = PULL_REF.matcher(tracked.name());
    if (source != null && pull.matches()) {
      return orNone(repo -> numbered(repo, Integer.parseInt(pull.group(1))), source);
    }
    if (source == null
        || !tracked.name().startsWith(HEADS)
        || tracked.name().equals(HEADS + branch)) {
      return List.of();
    }
    String name = tracked.name().substring(HEADS.length());
    // A new branch tracks the one that it was started from, such as develop.
    return fromBranch(name, repos).stream()
        .filter(
            found ->
                found.fromFork()
                    ? comesFrom(List.of(source), found)
                    : !BranchNames.isLongLived(name) && Remotes.isSame(source, found.ref().repo()))
        .toList();
  }

  private List<PullRequest> fromBranch(String branch, Map<String, RepoRef> repos) {
    PullRequestQuery query = PullRequestQuery.builder().headBranch(branch).build();
    return search(repos, repo -> host.open(repo).pullRequests().list(query));
  }

  private List<PullRequest> numbered(RepoRef repo, int number) {
    return List.of(
        host.open(repo).feedback().read(repo.pullRequest(number).number()).pullRequest());
  }

  public PullRequestLookup byNumber(Checkout checkout, int number) {
    return lookUp(
        () -> {
          Map<String, RepoRef> repos = repositories(checkout);
          List<PullRequest> found = search(repos, repo -> numbered(repo, number));
          return answer(found, found.size() == 1, "pull request " + number, repos);
        });
  }

  public RepoRef repository(Checkout checkout) {
    Map<String, RepoRef> repos = repositories(checkout);
    return Objects.requireNonNullElse(
        preferred(repos), repos.getOrDefault("origin", repos.values().iterator().next()));
  }

  private static @Nullable RepoRef preferred(Map<String, RepoRef> repos) {
    return repos.getOrDefault(DEFAULT, repos.get(UPSTREAM));
  }

  /** Asks the user's default or else the upstream first, and the others only if it has none. */
  private static List<PullRequest> search(
      Map<String, RepoRef> repos, Function<RepoRef, List<PullRequest>> ask) {
    RepoRef upstream = preferred(repos);
    List<PullRequest> found = upstream == null ? List.of() : orNone(ask, upstream);
    return !found.isEmpty()
        ? found
        : repos.values().stream()
            .filter(repo -> !repo.equals(upstream))
            .distinct()
            .flatMap(repo -> orNone(ask, repo).stream())
            .distinct()
            .toList();
  }

  private static List<PullRequest> orNone(Function<RepoRef, List<PullRequest>> ask, RepoRef repo) {
    try {
      return ask.apply(repo);
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.NOT_FOUND) {
        throw e;
      }
      return List.of();
    }
  }

  private boolean comesFrom(Collection<RepoRef> repos, PullRequest pullRequest) {
    return !pullRequest.fromFork()
        || host.open(pullRequest.ref().repo())
            .pullRequests()
            .headRepository(pullRequest)
            .filter(fork -> repos.stream().anyMatch(repo -> Remotes.isSame(repo, fork)))
            .isPresent();
  }

  private Map<String, RepoRef> repositories(Checkout checkout) {
    Map<String, URI> remotes = new LinkedHashMap<>(checkout.remotes());
    checkout.defaultRepository().ifPresent(site -> remotes.put(DEFAULT, site));
    return new Remotes(host).repositories(remotes);
  }

  private PullRequestLookup answer(
      List<PullRequest> candidates, boolean certain, String wanted, Map<String, RepoRef> repos) {

    Envelope envelope;
    if (certain) {
      envelope = host.envelope(List.of());
    } else if (candidates.isEmpty()) {
      envelope =
          host.failed(
              new Failure(
                  ErrorCode.NOT_FOUND,
                  "There is no "
                      + wanted
                      + " in "
                      + ShortList.of(repos.values().stream().distinct().toList())
                      + ", or the token cannot see it. For a fork, add the original as the remote \"upstream\"."));
    } else {
      envelope =
          host.failed(
              new Failure(
                  ErrorCode.AMBIGUOUS,
                  "The "
                      + wanted
                      + " is not certain. Name one of: "
                      + ShortList.of(candidates.stream().map(PullRequest::ref).toList())));
    }
    return PullRequestLookup.builder().envelope(envelope).candidates(candidates).build();
  }

  private PullRequestLookup lookUp(Supplier<PullRequestLookup> search) {
    try {
      return search.get();
    } catch (CheckoutException e) {
      return PullRequestLookup.builder().envelope(host.failed(e.failure())).build();
    } catch (ForgeException e) {
      return PullRequestLookup.builder().envelope(host.failed(e.failure())).build();
    }
  }
}
