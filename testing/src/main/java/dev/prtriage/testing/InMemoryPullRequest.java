package dev.prtriage.testing;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A pull request of an {@link InMemoryForge}. Its methods act as other people would, at any time,
 * and are not recorded as writes. A login that ends in {@code [bot]} is a bot's.
 *
 * @since 0.2.0
 */
public final class InMemoryPullRequest {
  private final InMemoryForge forge;
  private final PrRef ref;
  private final FakePullRequest state;
  private @Nullable BareRepository remote;

  /** The details that the state does not hold, such as the address. */
  private PullRequest edited;

  InMemoryPullRequest(InMemoryForge forge, PrRef ref, FakePullRequest state) {
    this.forge = forge;
    this.ref = ref;
    this.state = state;
    edited =
        PullRequest.builder()
            .ref(ref)
            .url(InMemoryForge.url(ref.repo(), "pull", ref.number()))
            .build();
  }

  /** Returns its reference. */
  public PrRef ref() {
    return ref;
  }

  /** Returns its title, state, head and so on, as a client would read them. */
  public PullRequest details() {
    return forge.locked(
        () ->
            edited.toBuilder()
                .title(state.title)
                .description(state.description)
                .author(state.author)
                .state(state.state)
                .draft(state.draft)
                .fromFork(state.fromFork)
                .headSha(state.headSha())
                .headBranch(state.headBranch)
                .baseSha(state.baseSha)
                .baseBranch(state.baseBranch)
                .build());
  }

  /** Returns the text of each file at the head, by path. */
  public Map<String, String> files() {
    return forge.locked(() -> Collections.unmodifiableMap(new TreeMap<>(state.files())));
  }

  /**
   * Changes its title, author, branches, state and so on, as in {@code edit(pull ->
   * pull.draft(true))}. The reference and the commits stay.
   */
  public InMemoryPullRequest edit(UnaryOperator<PullRequest.Builder> change) {
    return update(
        () -> {
          edited = change.apply(details().toBuilder()).ref(ref).build();
          state.title = edited.title();
          state.description = edited.description();
          state.author = edited.author();
          state.state = edited.state();
          state.draft = edited.draft();
          state.fromFork = edited.fromFork();
          state.headBranch = edited.headBranch();
          state.baseBranch = edited.baseBranch();
        });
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
          state.file(path, text);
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
          state.baseFile(path, text);
          state.pushes.forEach(push -> state.filesAt(push.sha()).putIfAbsent(path, text));
        });
  }

  /** Pushes a commit that gives these paths these texts, and returns its id. */
  public String push(Map<String, String> changes) {
    return forge.locked(
        () -> {
          String id = state.push(Map.copyOf(changes));
          return remote == null ? id : commit(remote, state.pushes.size() - 1);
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
          if (remote != null) {
            throw new IllegalStateException(ref() + " has a clone already. Use that one.");
          }
          BareRepository bare = new BareRepository(folder.resolve("remote.git"));
          state.renameCommit(
              state.baseSha,
              bare.commit(
                  state.baseBranch,
                  null,
                  state.filesAt(state.baseSha),
                  "Start the project",
                  state.pushes.get(0).at()));
          IntStream.range(0, state.pushes.size()).forEach(index -> commit(bare, index));
          bare.cloneTo(folder.resolve("clone"), state.headBranch);
          remote = bare;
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
          long length = state.files().getOrDefault(path, "").lines().count();
          if (startLine < 1 || endLine < startLine || endLine > length) {
            throw new IllegalArgumentException(
                "%s has %d lines, so no thread can be on lines %d-%d. Call file(path, text) first."
                    .formatted(path, length, startLine, endLine));
          }
          return new InMemoryThread(forge, state.thread(login, path, startLine, endLine, body));
        });
  }

  /** Adds a comment on the pull request as a whole. */
  public InMemoryPullRequest comment(String login, String body) {
    return update(() -> state.comment(login, body));
  }

  /** Submits a review of the head. Its verdict stands until the same account gives another. */
  public InMemoryPullRequest review(String login, Comment.ReviewState verdict, String body) {
    return update(
        () -> {
          state.review(login, verdict, body);
          state.gate.awaited.remove(login);
        });
  }

  /** Sets a required check's result. It holds for later heads too, until it is set again. */
  public InMemoryPullRequest check(String name, CheckRun.Result result) {
    return update(
        () -> {
          state.gate.requiredChecks.add(name);
          state.gate.checks.removeIf(check -> check.name.equals(name));
          state.gate.check(name, result).standing = true;
        });
  }

  /** Sets how many approvals a merge needs. The default is none. */
  public InMemoryPullRequest requireApprovals(int count) {
    return update(() -> state.gate.requiredApprovals = count);
  }

  /** Sets whether it conflicts with its base. The default is false. */
  public InMemoryPullRequest conflict(boolean conflict) {
    return update(() -> state.gate.conflict = conflict);
  }

  /** Sets whether its branch must be updated before a merge. The default is false. */
  public InMemoryPullRequest behind(boolean behind) {
    return update(() -> state.gate.behind = behind);
  }

  /**
   * Adds a label, which the repository then has too.
   *
   * @since 0.3.0
   */
  public InMemoryPullRequest label(String name) {
    return update(
        () -> {
          forge.repository(ref.repo()).labels.add(name);
          state.labels.remove(name);
          state.labels.add(name);
        });
  }

  @Override
  public String toString() {
    return ref().shortForm();
  }

  FakePullRequest state() {
    return state;
  }

  void receivePushes() {
    if (remote != null) {
      for (BareRepository.Tree pushed : remote.commitsAfter(state.headSha(), state.headBranch)) {
        state.pushTree(pushed.id(), pushed.files(), pushed.message());
        forge.record(RecordedWrite.Kind.PUSH, toString(), pushed.message());
      }
    }
  }

  /** Makes one of its commits in the real repository, and returns the real id. */
  private String commit(BareRepository bare, int index) {
    FakePullRequest.Push push = state.pushes.get(index);
    String parent = index == 0 ? state.baseSha : state.pushes.get(index - 1).sha();
    String id =
        bare.commit(state.headBranch, parent, state.filesAt(push.sha()), push.message(), push.at());
    state.renameCommit(push.sha(), id);
    return id;
  }

  private InMemoryPullRequest update(Runnable change) {
    return forge.locked(
        () -> {
          change.run();
          return this;
        });
  }

  private void requireUnseen(String path) {
    if (remote != null || state.threads.stream().anyMatch(thread -> thread.path.equals(path))) {
      throw new IllegalStateException(
          "Set up " + path + " before its threads and the clone. To change it later, use push.");
    }
  }
}
