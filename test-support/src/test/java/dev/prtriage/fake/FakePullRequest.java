package dev.prtriage.fake;

import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pull request. An author whose login ends in "[bot]" is a bot. */
public final class FakePullRequest {
  public final int number;
  public String title = "Add a cart";
  public String description = "";
  public String author = "dana";
  public PullRequest.Lifecycle state = PullRequest.Lifecycle.OPEN;
  public boolean draft;
  public boolean fromFork;

  /** The fork's name; null once it is deleted. */
  public @Nullable String forkPath = "fork/shop";

  public String headBranch = "feature";
  public String baseBranch = "main";
  public String baseSha;
  public boolean viewerHasPendingReview;

  /** Its commits, oldest first; the last is the head. */
  public final List<Push> pushes = new ArrayList<>();

  public final List<FakeThread> threads = new ArrayList<>();
  public final List<FakeComment> reviews = new ArrayList<>();
  public final List<FakeComment> conversation = new ArrayList<>();
  private final FakeRepository repository;

  /** A commit, and when it became the head. */
  public record Push(String sha, Instant at) {}

  FakePullRequest(FakeRepository repository, int number) {
    this.repository = repository;
    this.number = number;
    baseSha = repository.nextSha();
    repository.commits.put(baseSha, new TreeMap<>());
    addCommit(repository.nextSha(), Map.of());
  }

  public String headSha() {
    return pushes.get(pushes.size() - 1).sha();
  }

  /** Returns the head's files. The caller may change the map. */
  public Map<String, String> files() {
    return repository.commits.get(headSha());
  }

  /** Puts a file in the present head, with no new commit. */
  public FakePullRequest file(String path, String text) {
    files().put(path, text);
    return this;
  }

  /** Puts a file in the base. It counts as removed unless the head has it too. */
  public FakePullRequest baseFile(String path, String text) {
    repository.commits.get(baseSha).put(path, text);
    return this;
  }

  /** Pushes a commit that changes these files, and returns its id. */
  public String push(Map<String, String> changes) {
    return push(repository.nextSha(), changes);
  }

  /** Pushes a commit, in which a null text removes a file. Threads follow or go outdated. */
  public String push(String sha, Map<String, String> changes) {
    Map<String, String> before = files();
    Map<String, String> after = new TreeMap<>(before);
    after.putAll(changes);
    after.values().removeIf(Objects::isNull);
    addCommit(sha, after);
    threads.forEach(thread -> thread.follow(before, after, sha));
    return sha;
  }

  private void addCommit(String sha, Map<String, String> files) {
    repository.commits.put(sha, new TreeMap<>(files));
    pushes.add(new Push(sha, repository.tick()));
    repository.tick();
  }

  public List<ChangedFile> changedFiles() {
    return Changes.between(repository.commits.get(baseSha), files());
  }

  public FakeThread thread(String login, String path, int line, String body) {
    return thread(login, path, line, line, body);
  }

  /** Opens a thread on lines of the head; with null lines, on the whole file. */
  public FakeThread thread(
      String login,
      String path,
      @Nullable Integer startLine,
      @Nullable Integer endLine,
      String body) {
    FakeThread thread = new FakeThread(repository, headSha(), path, startLine, endLine);
    thread.reply(login, body).commit = headSha();
    threads.add(thread);
    return thread;
  }

  /** Submits a review of the head. GitLab shows its body as a plain note. */
  public FakeComment review(String login, Comment.ReviewState verdict, String body) {
    FakeComment review = repository.newComment(login, body);
    review.verdict = verdict;
    review.commit = headSha();
    reviews.add(review);
    return review;
  }

  public FakeComment comment(String login, String body) {
    FakeComment comment = repository.newComment(login, body);
    conversation.add(comment);
    return comment;
  }

  /** Returns the comments of all three kinds. */
  public Stream<FakeComment> allComments() {
    return Stream.concat(
        threads.stream().flatMap(thread -> thread.comments.stream()),
        Stream.concat(reviews.stream(), conversation.stream()));
  }
}
