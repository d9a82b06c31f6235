package dev.prtriage.internal.fake;

import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stands between one pull request and its base. */
public final class FakeGate {
  public final FakePullRequest pull;
  public final List<FakeCheck> checks = new ArrayList<>();
  public final Set<String> requiredChecks = new TreeSet<>();
  public final Set<String> awaited = new TreeSet<>();

  /** Reactions on the description, by GraphQL's name for them. */
  public final List<Reaction> reactions = new ArrayList<>();

  /** Reviewers who may not push. */
  public final Set<String> outsiders = new TreeSet<>();

  public int requiredApprovals;
  public boolean conflict;
  public boolean computing;
  public boolean behind;

  /** Whether a branch that is behind is refused. */
  public boolean strict = true;

  public boolean threadsMustBeResolved;

  /** A rule that the API does not name. */
  public boolean otherRule;

  public boolean baseHasChecks;
  public boolean hasQueue;
  public boolean queued;
  public boolean autoMerge;

  /** When it left the queue, for failed checks unless by hand. */
  public @Nullable Instant dequeuedAt;

  public boolean dequeuedByHand;

  /** The methods that the repository allows, by their names in GitHub's API. */
  public final Set<String> methods = new TreeSet<>(Set.of("merge", "squash", "rebase"));

  /** GitLab's squash box. */
  public boolean squashTicked;

  public boolean squashed;
  public @Nullable String branchTip;
  public boolean branchDeleted;
  public @Nullable Instant undraftedAt;

  private final FakeRepository repository;

  /** Someone's reaction, such as "EYES". */
  public record Reaction(String login, String content, Instant at) {}

  FakeGate(FakeRepository repository, FakePullRequest pull) {
    this.repository = repository;
    this.pull = pull;
  }

  /** Starts an attempt on the head. */
  public FakeCheck check(String name, Result result) {
    FakeCheck check =
        new FakeCheck(repository.nextId(), name, pull.headSha(), result, repository.site.tick());
    checks.add(check);
    return check;
  }

  public List<FakeCheck> checksOf(String commit) {
    return checks.stream().filter(check -> check.standing || check.commit.equals(commit)).toList();
  }

  public List<FakeCheck> newestChecks() {
    Map<String, FakeCheck> newest = new LinkedHashMap<>();
    checksOf(pull.headSha()).forEach(check -> newest.put(check.workflow + check.name, check));
    return List.copyOf(newest.values());
  }

  /** Returns the writers whose last verdict is this one. */
  public List<String> reviewers(Comment.ReviewState verdict) {
    return allReviewers(verdict).stream().filter(login -> !outsiders.contains(login)).toList();
  }

  public List<String> allReviewers(Comment.ReviewState verdict) {
    Map<String, Comment.ReviewState> last = new LinkedHashMap<>();
    pull.reviews.stream()
        .filter(review -> review.verdict != Comment.ReviewState.COMMENTED)
        .forEach(review -> last.put(review.author, review.verdict));
    return last.keySet().stream().filter(login -> last.get(login) == verdict).toList();
  }

  public int approvalsLeft() {
    return Math.max(0, requiredApprovals - reviewers(Comment.ReviewState.APPROVED).size());
  }

  public boolean blockedByThreads() {
    return threadsMustBeResolved && pull.threads.stream().anyMatch(thread -> !thread.resolved);
  }

  /** Returns the first objection, in GitLab's words, or "mergeable". */
  public String status() {
    Set<String> passed =
        newestChecks().stream()
            .filter(check -> check.result == Result.PASSED)
            .map(check -> check.name)
            .collect(Collectors.toSet());
    return Stream.of(
            Map.entry("not_open", pull.state != PullRequest.Lifecycle.OPEN),
            Map.entry("checking", computing),
            Map.entry("conflict", conflict),
            Map.entry("draft_status", pull.draft),
            Map.entry("ci_must_pass", !passed.containsAll(requiredChecks)),
            Map.entry(
                "requested_changes", !reviewers(Comment.ReviewState.CHANGES_REQUESTED).isEmpty()),
            Map.entry("not_approved", approvalsLeft() > 0),
            Map.entry("discussions_not_resolved", blockedByThreads()),
            Map.entry("jira_association_missing", otherRule),
            Map.entry("need_rebase", behind && strict))
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("mergeable");
  }

  /** Merges or queues, or throws the refusal. */
  public void merge(String sha, String method) {
    if (!sha.equals(pull.headSha())) {
      throw new ForgeException(ErrorCode.HEAD_MOVED, "Head branch was modified.");
    }
    if (!status().equals("mergeable")) {
      throw ForgeException.refusedForNow("Not mergeable");
    }
    if (!hasQueue && !methods.contains(method)) {
      throw new ForgeException(ErrorCode.REFUSED, "That method is not allowed on this repository.");
    }
    squashed = method.equals("squash");
    log(hasQueue ? "enqueue" : "merge", method + " " + sha);
    queued = hasQueue;
    pull.state = hasQueue ? pull.state : PullRequest.Lifecycle.MERGED;
  }

  /** On GitLab, the project's setting wins over the box. */
  public boolean squashes() {
    return !methods.contains("merge") || (squashTicked && methods.contains("squash"));
  }

  public void update() {
    log("update-branch", "");
    behind = false;
    pull.push(Map.of());
  }

  public void undraft() {
    log("mark-ready", "");
    pull.draft = false;
    undraftedAt = repository.site.now();
  }

  public void request(String login) {
    log("request-review", login);
    awaited.add(login);
  }

  public String tip() {
    return Optional.of(Objects.requireNonNullElse(branchTip, pull.headSha()))
        .filter(tip -> !branchDeleted)
        .orElseThrow();
  }

  public void deleteBranch() {
    log("delete-branch", pull.headBranch);
    branchDeleted = true;
    repository
        .pulls()
        .filter(
            other ->
                other.state == PullRequest.Lifecycle.OPEN
                    && other.baseBranch.equals(pull.headBranch))
        .forEach(other -> other.state = PullRequest.Lifecycle.CLOSED);
  }

  private void log(String kind, String text) {
    repository.viewer.log(kind, pull.number, text);
  }
}
