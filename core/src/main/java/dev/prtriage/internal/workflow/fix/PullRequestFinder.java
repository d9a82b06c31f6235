package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.BranchNames;
import dev.prtriage.internal.workflow.ForgeLookup;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the pull request that a checkout belongs to, from its remotes. */
public final class PullRequestFinder {
  private static final String HEADS = "refs/heads/";
  private static final Pattern PULL_REF =
      Pattern.compile("refs/(?:pull|merge-requests)/([1-9]\\d{0,8})/head");

  private final Host host;
  private final Checkout checkout;

  /** The repositories on a known forge, by the remote's name. */
  private final Map<String, RepoRef> repos = new LinkedHashMap<>();

  /** The user's default, or else the upstream. */
  private final @Nullable RepoRef preferred;

  private PullRequestFinder(Host host, Checkout checkout) {
    this.host = host;
    this.checkout = checkout;
    Map<String, URI> remotes = new LinkedHashMap<>(checkout.remotes());
    checkout.defaultRepository().ifPresent(site -> remotes.put("the default", site));
    remotes.forEach((name, site) -> repos.computeIfAbsent(name, unused -> repositoryAt(site)));
    if (repos.isEmpty()) {
      throw new CheckoutException(
          ErrorCode.MISCONFIGURED,
          "No remote of the checkout is on a known forge"
              + (remotes.isEmpty() ? "" : " (" + ShortList.of(remotes.values()) + ")")
              + ". For your own server, set its address in GITHUB_API_URL, CI_API_V4_URL or GITEA_URL, or name the pull request by its URL.");
    }
    preferred = repos.getOrDefault("the default", repos.get("upstream"));
  }

  /** Finds the open pull request of the current branch. */
  public static PullRequestLookup ofBranch(Host host, Checkout checkout) {
    return lookUp(
        host,
        () -> {
          String branch = checkout.branch();
          if (branch == null) {
            throw FixContext.unusable(
                "The checkout is on no branch. Check one out, or give the pull request's number.");
          }
          return new PullRequestFinder(host, checkout).ofBranch(branch);
        });
  }

  private PullRequestLookup ofBranch(String branch) {
    List<PullRequest> tracked =
        checkout.trackedRef().map(ref -> ofTracked(ref, branch)).orElse(List.of());
    if (tracked.size() == 1) {
      return answer(tracked, true, "");
    }
    List<PullRequest> named = fromBranch(branch);
    // Strangers' forks have branches of the same name, such as main.
    List<PullRequest> ours =
        named.stream().filter(pull -> comesFrom(repos.values(), pull)).toList();
    return answer(
        ours.isEmpty() ? named : ours, ours.size() == 1, "open pull request of " + branch);
  }

  public static PullRequestLookup byNumber(Host host, Checkout checkout, int number) {
    return lookUp(host, () -> new PullRequestFinder(host, checkout).byNumber(number));
  }

  private PullRequestLookup byNumber(int number) {
    List<PullRequest> found = search(repo -> numbered(repo, number));
    return answer(found, found.size() == 1, "pull request " + number);
  }

  public static RepoRef repository(Host host, Checkout checkout) {
    PullRequestFinder finder = new PullRequestFinder(host, checkout);
    RepoRef first = finder.repos.values().iterator().next();
    return Objects.requireNonNullElse(finder.preferred, finder.repos.getOrDefault("origin", first));
  }

  /** Finds the pull request that {@code gh pr checkout} put on a branch of another name. */
  private List<PullRequest> ofTracked(Checkout.TrackedRef tracked, String branch) {
    RepoRef source = repositoryAt(tracked.repository());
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
    return fromBranch(name).stream()
        .filter(
            found ->
                found.fromFork()
                    ? comesFrom(List.of(source), found)
                    : !BranchNames.isLongLived(name) && isSame(source, found.ref().repo()))
        .toList();
  }

  private List<PullRequest> fromBranch(String branch) {
    PullRequestQuery query = PullRequestQuery.builder().headBranch(branch).build();
    return search(repo -> host.open(repo).pullRequests().list(query));
  }

  private List<PullRequest> numbered(RepoRef repo, int number) {
    return List.of(
        host.open(repo).feedback().read(repo.pullRequest(number).number()).pullRequest());
  }

  /** Asks the preferred repository first, and the others only if it has none. */
  private List<PullRequest> search(Function<RepoRef, List<PullRequest>> ask) {
    List<PullRequest> found = preferred == null ? List.of() : orNone(ask, preferred);
    Stream<RepoRef> others = repos.values().stream().filter(repo -> !repo.equals(preferred));
    return found.isEmpty()
        ? others.distinct().flatMap(repo -> orNone(ask, repo).stream()).distinct().toList()
        : found;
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

  private boolean comesFrom(Collection<RepoRef> sources, PullRequest pull) {
    return !pull.fromFork()
        || host.open(pull.ref().repo()).pullRequests().headRepository(pull).stream()
            .anyMatch(fork -> sources.stream().anyMatch(repo -> isSame(repo, fork)));
  }

  /**
   * Compares paths alone: a stand-in for a site, and SSH, have other origins, and SSH lacks a
   * server's path prefix.
   */
  private static boolean isSame(RepoRef remote, RepoRef repo) {
    String path = "/" + repo.path().toLowerCase(Locale.ROOT);
    return path.endsWith("/" + remote.path().toLowerCase(Locale.ROOT));
  }

  private @Nullable RepoRef repositoryAt(URI site) {
    try {
      return new ForgeLookup(host).repository(site.toString());
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private PullRequestLookup answer(List<PullRequest> candidates, boolean certain, String wanted) {
    if (candidates.isEmpty()) {
      throw new ForgeException(
          ErrorCode.NOT_FOUND,
          "There is no %s in %s, or the token cannot see it. For a fork, add the original as the remote \"upstream\"."
              .formatted(wanted, ShortList.of(new LinkedHashSet<>(repos.values()))));
    }
    String choices = ShortList.of(candidates.stream().map(PullRequest::ref).toList());
    String doubt = "The " + wanted + " is not certain. Name one of: " + choices;
    Envelope envelope =
        certain ? host.envelope(List.of()) : host.failed(new Failure(ErrorCode.AMBIGUOUS, doubt));
    return PullRequestLookup.builder().envelope(envelope).candidates(candidates).build();
  }

  private static PullRequestLookup lookUp(Host host, Supplier<PullRequestLookup> search) {
    return FixContext.orFailed(
        search, failure -> PullRequestLookup.builder().envelope(host.failed(failure)).build());
  }
}
