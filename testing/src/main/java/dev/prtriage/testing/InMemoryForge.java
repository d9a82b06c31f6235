package dev.prtriage.testing;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.internal.fake.FakeSite;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A forge that lives in memory and records what is written to it.
 *
 * <pre>{@code
 * InMemoryForge forge = new InMemoryForge();
 * InMemoryPullRequest pull = forge.pullRequest("acme/shop#12").file("Cart.java", "int total;\n");
 * InMemoryThread thread = pull.thread("alice", "Cart.java", 1, "This overflows. Use a long.");
 *
 * answerTheReview(forge.triage().build(), pull.ref());
 *
 * assertTrue(thread.isResolved());
 * }</pre>
 *
 * <p>It offers every ability of a forge. It and all that it hands out are safe across threads.
 *
 * @since 0.2.0
 */
public final class InMemoryForge {
  /** The login of the account that the client acts as. */
  public static final String VIEWER = "triage-user";

  private final FakeClock clock = new FakeClock();
  private final Map<PrRef, InMemoryPullRequest> pullRequests = new LinkedHashMap<>();
  private final FakeSite site = new FakeSite(clock);
  private final List<RecordedWrite> writes = new ArrayList<>();
  private final Map<RecordedWrite.Kind, Queue<ForgeException>> failures =
      new EnumMap<>(RecordedWrite.Kind.class);
  private @Nullable ErrorCode readFailure;

  /** For this forge's own run of the contract: runs before each read and write, and may throw. */
  Runnable beforeRequest = () -> {};

  /** For the same: loses the next answer, whatever its kind. */
  boolean loseAnyAnswer;

  /** Makes a forge with no pull request. */
  public InMemoryForge() {}

  /**
   * Returns a pull request, and opens it if it is new: by "dana", from the branch "feature" into
   * "main", with no file and no feedback.
   *
   * @param reference any form that {@link PrRef#parse} reads; its host is ignored
   */
  public synchronized InMemoryPullRequest pullRequest(String reference) {
    PrRef ref = PrRef.parse(reference);
    FakeRepository repository = repository(ref.repo());
    if (repository.pullRequest(ref.number()).isEmpty()) {
      repository.open(ref.number());
    }
    return find(ref);
  }

  /**
   * Opens an issue as another account, and returns its number.
   *
   * @param repository any form that {@link RepoRef#parse} reads; its host is ignored
   * @since 0.3.0
   */
  public synchronized int issue(String repository, String login, String title, String body) {
    return repository(RepoRef.parse(repository)).openIssue(login, title, body).key.number();
  }

  /**
   * Returns a builder with this forge in place of GitHub and GitLab, with its clock, and with no
   * environment variables.
   */
  public TriageBuilder triage() {
    return Triage.builder()
        .environment(Map.of())
        .clock(clock, clock)
        .forge(adapter("github"))
        .forge(adapter("gitlab"));
  }

  /**
   * Returns an adapter to this forge, for a builder that your own code makes.
   *
   * @param name the kind of forge whose references it takes, such as "github"
   */
  public Forge adapter(String name) {
    return new InMemoryAdapter(name, this, site);
  }

  /** Returns the clock that dates its comments, and that {@link #triage()} waits on. */
  public FakeClock clock() {
    return clock;
  }

  /** Returns the client's writes that were carried out, in order. Set-up calls are not writes. */
  public synchronized List<RecordedWrite> writes() {
    pullRequests.values().forEach(InMemoryPullRequest::receivePushes);
    return List.copyOf(writes);
  }

  /** Gives an account write access, which {@link TriageBuilder#trustWriters} asks about. */
  public synchronized InMemoryForge grantWriteAccess(String login) {
    site.writers.add(login);
    return this;
  }

  /** Makes every read fail with this code from here on; null ends that. */
  public synchronized InMemoryForge failReads(@Nullable ErrorCode code) {
    readFailure = code;
    return this;
  }

  /**
   * Refuses the next write of a kind. Call it again to refuse one more.
   *
   * @throws IllegalArgumentException for a push, which git carries out
   */
  public InMemoryForge refuseNext(RecordedWrite.Kind kind, ErrorCode code) {
    return disturb(kind, new ForgeException(code, "The test had this write refused."));
  }

  /**
   * Carries out the next write of a kind and then loses its answer, as a broken connection does.
   *
   * @throws IllegalArgumentException for a push, which git carries out
   */
  public InMemoryForge loseNextAnswer(RecordedWrite.Kind kind) {
    return disturb(
        kind,
        ForgeException.outcomeUnknown(ErrorCode.UNREACHABLE, "The test had this answer lost."));
  }

  private synchronized InMemoryForge disturb(RecordedWrite.Kind kind, ForgeException failure) {
    if (kind == RecordedWrite.Kind.PUSH) {
      throw new IllegalArgumentException(
          "git carries out a push, not the forge. To refuse one, give the clone a pre-push hook.");
    }
    failures.computeIfAbsent(kind, unused -> new ArrayDeque<>()).add(failure);
    return this;
  }

  synchronized <T> T read(Supplier<T> read) {
    if (readFailure != null) {
      throw new ForgeException(readFailure, "The test had this read fail.");
    }
    beforeRequest.run();
    return locked(read);
  }

  synchronized <T> T write(RecordedWrite.Kind kind, String target, String text, Supplier<T> write) {
    beforeRequest.run();
    if (loseAnyAnswer) {
      loseAnyAnswer = false;
      loseNextAnswer(kind);
    }
    ForgeException failure = failures.getOrDefault(kind, new ArrayDeque<>()).poll();
    if (failure != null && !failure.isOutcomeUnknown()) {
      throw failure;
    }
    T answer = locked(write);
    record(kind, target, text);

    if (failure != null) {
      throw failure;
    }
    return answer;
  }

  /** Carries out a write that has no answer. */
  void send(RecordedWrite.Kind kind, String target, String text, Runnable write) {
    write(
        kind,
        target,
        text,
        () -> {
          write.run();
          return true;
        });
  }

  /** Runs one step on the state, after the pushes that have arrived. */
  synchronized <T> T locked(Supplier<T> step) {
    pullRequests.values().forEach(InMemoryPullRequest::receivePushes);
    try {
      return step.get();
    } catch (NoSuchElementException e) {
      throw new ForgeException(
          ErrorCode.NOT_FOUND, "The forge has no such thread, comment or issue.");
    }
  }

  void record(RecordedWrite.Kind kind, String target, String text) {
    writes.add(new RecordedWrite(kind, target, text));
  }

  synchronized FakeRepository repository(RepoRef repo) {
    return site.repository(repo);
  }

  synchronized InMemoryPullRequest find(PrRef ref) {
    FakePullRequest state = repository(ref.repo()).pullRequests.get(ref.number());
    if (state == null) {
      throw new ForgeException(
          ErrorCode.NOT_FOUND,
          ref.shortForm() + " does not exist. The forge has " + pullRequests.keySet() + ".");
    }
    return pullRequests.computeIfAbsent(
        withoutHost(ref), key -> new InMemoryPullRequest(this, key, state));
  }

  FakePullRequest state(PullRequest pullRequest) {
    return find(pullRequest.ref()).state();
  }

  static String url(RepoRef repo, String kind, int number) {
    return "https://forge.invalid/" + repo.path() + "/" + kind + "/" + number;
  }

  private static PrRef withoutHost(PrRef ref) {
    return RepoRef.of(ref.repo().forge(), null, ref.repo().path()).pullRequest(ref.number());
  }
}
