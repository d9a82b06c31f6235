package dev.prtriage.testing;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pull request of an {@link InMemoryForge}. Its methods act as other people would, at any time,
 * and are not recorded as writes. A login that ends in {@code [bot]} is a bot's.
 *
 * @since 0.2.0
 */
public final class InMemoryPullRequest {
  private final InMemoryForge forge;
  private final Revision base;
  private final List<Revision> commits = new ArrayList<>();
  private @Nullable BareRepository repository;

  final List<InMemoryThread> threads = new ArrayList<>();
  final List<Comment> reviews = new ArrayList<>();
  final List<Comment> conversation = new ArrayList<>();
  final Set<String> reactions = new HashSet<>();
  final MergeConditions conditions = new MergeConditions();
  volatile PullRequest details;

  InMemoryPullRequest(InMemoryForge forge, PrRef ref) {
    this.forge = forge;
    this.base = newRevision(forge, Map.of(), "Start the project");
    commits.add(newRevision(forge, Map.of(), "Make a change"));
    details =
        PullRequest.builder()
            .ref(ref)
            .url("https://forge.invalid/" + ref.repo().path() + "/pull/" + ref.number())
            .title("Make a change")
            .author("dana")
            .state(PullRequest.Lifecycle.OPEN)
            .headBranch("feature")
            .baseBranch("main")
            .build();
  }

  /** Returns its reference. */
  public PrRef ref() {
    return details.ref();
  }

  /** Returns its title, state, head and so on, as a client would read them. */
  public PullRequest details() {
    return forge.locked(() -> details.toBuilder().headSha(head().id).baseSha(base.id).build());
  }

  /** Returns the text of each file at the head, by path. */
  public Map<String, String> files() {
    return forge.locked(() -> Collections.unmodifiableMap(new TreeMap<>(head().files)));
  }

  /**
   * Changes its title, author, branches, state and so on, as in {@code edit(pull ->
   * pull.draft(true))}. The reference and the commits stay.
   */
  public InMemoryPullRequest edit(UnaryOperator<PullRequest.Builder> change) {
    return update(() -> details = change.apply(details.toBuilder()).ref(ref()).build());
  }

  /**
   * Puts a file in the head, with no new commit. It counts as added unless the base has it.
   *
   * @throws IllegalStateException after {@link #cloneInto}, or once a thread is on that file
   */
  public InMemoryPullRequest file(String path, String text) {
    return update(
        () -> {
          requireUnseen(path);
          head().files.put(path, text);
        });
  }

  /**
   * Puts a file in the base, and in the head too unless that has one.
   *
   * @throws IllegalStateException as {@link #file} does
   */
  public InMemoryPullRequest baseFile(String path, String text) {
    return update(
        () -> {
          requireUnseen(path);
          base.files.put(path, text);
          commits.forEach(commit -> commit.files.putIfAbsent(path, text));
        });
  }

  /** Pushes a commit that gives these paths these texts, and returns its id. */
  public String push(Map<String, String> changes) {
    return forge.locked(
        () -> {
          Revision next = newRevision(forge, head().files, "Change more");
          next.files.putAll(changes);
          if (repository != null) {
            next.id = repository.commit(details.headBranch(), head().id, next);
          }
          commits.add(next);
          return next.id;
        });
  }

  /**
   * Makes a real git clone on its branch, for code that fixes, and returns the clone's root. What
   * is pushed from there moves the head. The commits get their real ids, so call this before the
   * client reads anything.
   *
   * @param folder an empty folder, such as JUnit's {@code @TempDir}, for the clone and its remote
   * @throws IllegalStateException if it was cloned before, or git fails
   */
  public Path cloneInto(Path folder) {
    return forge.locked(
        () -> {
          if (repository != null) {
            throw new IllegalStateException(ref() + " has a clone already. Use that one.");
          }
          BareRepository remote = new BareRepository(folder.resolve("remote.git"));
          base.id = remote.commit(details.baseBranch(), null, base);
          String parent = base.id;
          for (Revision commit : commits) {
            commit.id = remote.commit(details.headBranch(), parent, commit);
            parent = commit.id;
          }
          remote.cloneTo(folder.resolve("clone"), details.headBranch());
          repository = remote;
          return folder.resolve("clone");
        });
  }

  /**
   * Opens a thread on one line of the head.
   *
   * @throws IllegalArgumentException if the head has no such line
   */
  public InMemoryThread thread(String login, String path, int line, String body) {
    return thread(login, path, line, line, body);
  }

  /**
   * Opens a thread on lines of the head, counted from 1.
   *
   * @throws IllegalArgumentException if the head has no such lines
   */
  public InMemoryThread thread(String login, String path, int startLine, int endLine, String body) {
    return forge.locked(
        () -> {
          int length = head().lines(path).size();
          if (startLine < 1 || endLine < startLine || endLine > length) {
            throw new IllegalArgumentException(
                "%s has %d lines, so no thread can be on lines %d-%d. Call file(path, text) first."
                    .formatted(path, length, startLine, endLine));
          }
          InMemoryThread thread = new InMemoryThread(forge, this, path, startLine, endLine);
          thread.add(login, body);
          threads.add(thread);
          return thread;
        });
  }

  /** Adds a comment on the pull request as a whole. */
  public InMemoryPullRequest comment(String login, String body) {
    return update(() -> addComment(login, body));
  }

  /** Submits a review of the head. Its verdict stands until the same account gives another. */
  public InMemoryPullRequest review(String login, Comment.ReviewState verdict, String body) {
    return update(
        () -> {
          Comment review = newComment(Source.Kind.REVIEW, login, body);
          reviews.add(review.toBuilder().reviewState(verdict).commit(head().id).build());
          conditions.reviewed(login, verdict);
        });
  }

  /** Sets a required check's result. It holds for later heads too, until it is set again. */
  public InMemoryPullRequest check(String name, CheckRun.Result result) {
    return update(() -> conditions.checks.put(name, result));
  }

  /** Sets how many approvals a merge needs. The default is none. */
  public InMemoryPullRequest requireApprovals(int count) {
    return update(() -> conditions.requiredApprovals = count);
  }

  /** Sets whether it conflicts with its base. The default is false. */
  public InMemoryPullRequest conflict(boolean conflict) {
    return update(() -> conditions.conflict = conflict);
  }

  /** Sets whether its branch must be updated before a merge. The default is false. */
  public InMemoryPullRequest behind(boolean behind) {
    return update(() -> conditions.behind = behind);
  }

  @Override
  public String toString() {
    return ref().shortForm();
  }

  Revision base() {
    return base;
  }

  Revision head() {
    return commits.get(commits.size() - 1);
  }

  List<Revision> commits() {
    return commits;
  }

  void receivePushes() {
    if (repository != null) {
      for (Revision pushed :
          repository.commitsAfter(head().id, details.headBranch(), forge::nextEventTime)) {
        commits.add(pushed);
        forge.record(RecordedWrite.Kind.PUSH, toString(), pushed.message);
      }
    }
  }

  Stream<List<Comment>> commentLists() {
    return Stream.concat(
        Stream.of(reviews, conversation), threads.stream().map(thread -> thread.comments));
  }

  Comment addComment(String login, String body) {
    Comment comment = newComment(Source.Kind.CONVERSATION, login, body);
    conversation.add(comment);
    return comment;
  }

  Comment newComment(Source.Kind kind, String login, String body) {
    String id = forge.nextId();
    return Comment.builder()
        .id(id)
        .kind(kind)
        .author(new Author(login, login.endsWith("[bot]") ? Author.Kind.BOT : Author.Kind.PERSON))
        .body(body)
        .url(details.url() + "#comment-" + id)
        .createdAt(forge.nextEventTime())
        .byViewer(login.equals(InMemoryForge.VIEWER))
        .build();
  }

  private InMemoryPullRequest update(Runnable change) {
    return forge.locked(
        () -> {
          change.run();
          return this;
        });
  }

  private void requireUnseen(String path) {
    if (repository != null || threads.stream().anyMatch(thread -> thread.isOn(path))) {
      throw new IllegalStateException(
          "Set up " + path + " before its threads and the clone. To change it later, use push.");
    }
  }

  private static Revision newRevision(
      InMemoryForge forge, Map<String, String> files, String message) {
    // Made-up ids must differ in their first digits, which is how replies abbreviate them.
    byte[] id = new byte[20];
    new Random(Long.parseLong(forge.nextId())).nextBytes(id);
    return new Revision(HexFormat.of().formatHex(id), files, message, forge.nextEventTime());
  }
}
