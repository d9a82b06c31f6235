package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds the pull request that a checkout belongs to, from its remotes. */
public final class PullRequestFinder {
  private static final String UPSTREAM = "upstream";

  private final Host host;

  public PullRequestFinder(Host host) {
    this.host = host;
  }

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
          PullRequestQuery query = PullRequestQuery.builder().headBranch(branch).build();
          List<PullRequest> named =
              search(repos, repo -> host.open(repo).pullRequests().list(query));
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

  public PullRequestLookup byNumber(Checkout checkout, int number) {
    return lookUp(
        () -> {
          Map<String, RepoRef> repos = repositories(checkout);
          List<PullRequest> found =
              search(
                  repos,
                  repo ->
                      List.of(
                          host.open(repo)
                              .feedback()
                              .read(repo.pullRequest(number).number())
                              .pullRequest()));
          return answer(found, found.size() == 1, "pull request " + number, repos);
        });
  }

  public RepoRef repository(Checkout checkout) {
    Map<String, RepoRef> repos = repositories(checkout);
    return repos.getOrDefault(
        UPSTREAM, repos.getOrDefault("origin", repos.values().iterator().next()));
  }

  /** Asks the upstream first, and the others only if it has none. */
  private static List<PullRequest> search(
      Map<String, RepoRef> repos, Function<RepoRef, List<PullRequest>> ask) {
    RepoRef upstream = repos.get(UPSTREAM);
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
    return new Remotes(host).repositories(checkout.remotes());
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
                      + ShortList.of(repos.values())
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
