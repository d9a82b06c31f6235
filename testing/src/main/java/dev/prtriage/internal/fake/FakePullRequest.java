package dev.prtriage.internal.fake;

import dev.prtriage.forge.IssueKey;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pull request. An author whose login ends in "[bot]" is a bot. */
public final class FakePullRequest {
  public final int number;
  public String title = "Make a change";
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

  /** The comments on its commits' own pages. */
  public final List<FakeComment> commitComments = new ArrayList<>();

  public final List<String> labels = new ArrayList<>();
  public final FakeGate gate;

  private final FakeRepository repository;

  /** A commit, and when it became the head. */
  public record Push(String sha, Instant at, String message) {}

  FakePullRequest(FakeRepository repository, int number) {
    this.repository = repository;
    this.number = number;
    gate = new FakeGate(repository, this);
    baseSha = repository.site.nextSha();
    repository.commits.put(baseSha, new TreeMap<>());
    addCommit(repository.site.nextSha(), Map.of(), "Make a change");
  }

  public String headSha() {
    return pushes.get(pushes.size() - 1).sha();
  }

  /** Returns the head's files. The caller may change the map. */
  public Map<String, String> files() {
    return filesAt(headSha());
  }

  public Map<String, String> filesAt(String commit) {
    return Objects.requireNonNull(repository.commits.get(commit), commit);
  }

  /** Puts a file in the present head, with no new commit. */
  public FakePullRequest file(String path, String text) {
    files().put(path, text);
    return this;
  }

  /** Puts a file in the base. It counts as removed unless the head has it too. */
  public FakePullRequest baseFile(String path, String text) {
    filesAt(baseSha).put(path, text);
    return this;
  }

  /** Pushes a commit that changes these files, and returns its id. */
  public String push(Map<String, String> changes) {
    return push(repository.site.nextSha(), changes);
  }

  /** Pushes a commit, in which a null text removes a file. Threads follow or go outdated. */
  public String push(String sha, Map<String, String> changes) {
    Map<String, String> after = new TreeMap<>(files());
    after.putAll(changes);
    after.values().removeIf(Objects::isNull);
    return pushTree(sha, after, "Change more");
  }

  /** Pushes a commit that holds exactly these files. */
  public String pushTree(String sha, Map<String, String> after, String message) {
    Map<String, String> before = files();
    addCommit(sha, after, message);
    threads.forEach(thread -> thread.follow(before, after, sha));
    return sha;
  }

  private void addCommit(String sha, Map<String, String> files, String message) {
    repository.commits.put(sha, new TreeMap<>(files));
    pushes.add(new Push(sha, repository.site.tick(), message));
    repository.site.tick();
  }

  /** Gives a commit the id that a real repository made for it. */
  public void renameCommit(String from, String to) {
    UnaryOperator<String> rename = sha -> sha.equals(from) ? to : sha;
    repository.commits.put(to, filesAt(from));
    repository.commits.remove(from);
    baseSha = rename.apply(baseSha);
    pushes.replaceAll(push -> new Push(rename.apply(push.sha()), push.at(), push.message()));
    allComments().filter(one -> from.equals(one.commit)).forEach(one -> one.commit = to);
    for (FakeThread thread : threads) {
      thread.originalCommit = rename.apply(thread.originalCommit);
      thread.commit = rename.apply(thread.commit);
    }
  }

  public List<ChangedFile> changedFiles() {
    return Changes.between(filesAt(baseSha), files());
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

  /** Comments on the head commit's own page. */
  public FakeComment commentOnCommit(String login, String body) {
    FakeComment comment = repository.newComment(login, body);
    comment.commit = headSha();
    commitComments.add(comment);
    return comment;
  }

  /** Returns the comments of all three kinds. */
  public Stream<FakeComment> allComments() {
    return Stream.concat(
        threads.stream().flatMap(thread -> thread.comments.stream()),
        Stream.concat(reviews.stream(), conversation.stream()));
  }

  /** Returns a copy for the backlog, which shares only the labels. */
  public FakeIssue asIssue() {
    FakeIssue view =
        new FakeIssue(
            repository.site,
            IssueKey.pullRequest(number),
            title,
            description,
            pushes.get(0).at(),
            labels);
    view.author = author;
    view.open = state == PullRequest.Lifecycle.OPEN;
    return view;
  }
}
