package dev.prtriage.internal.workflow;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.internal.workflow.triage.Pipeline;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One call of the client on one repository. A workflow gets its sessions, waits, sends its writes
 * and builds its receipt through this object alone. A dry run goes through the same code up to
 * {@link #write}, so it shows exactly what would be sent. Not thread-safe.
 */
public final class Call {
  private final Factory client;
  private final ApplyOptions options;
  private final boolean dryRun;
  private final Writes writes;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private RepoRef repo;
  private String subject;
  private @Nullable Failure refusal;
  private boolean hasRefused;

  /** Begins calls with one client's settings. Safe across threads. */
  public record Factory(Host host, Pipeline pipeline, Reviewers reviewers, Trust trust) {
    public Call begin(PrRef ref) {
      return begin(ref, ApplyOptions.defaults());
    }

    public Call begin(PrRef ref, ApplyOptions options) {
      return new Call(this, ref.repo(), ref.shortForm(), options, false);
    }

    public Call begin(RepoRef repo) {
      return begin(repo, ApplyOptions.defaults());
    }

    public Call begin(RepoRef repo, ApplyOptions options) {
      return new Call(this, repo, repo.path(), options, false);
    }
  }

  private Call(Factory client, RepoRef repo, String subject, ApplyOptions options, boolean dryRun) {
    this.dryRun = dryRun;
    this.client = client;
    this.repo = repo;
    this.subject = subject;
    this.options = Objects.requireNonNull(options, "options");
    this.writes = new Writes(new Pacer(client.host(), this::session, options));
  }

  /** Begins a call that has the same target and options, and a receipt of its own. */
  public Call next() {
    return new Call(client, repo, subject, options, dryRun);
  }

  /** Begins a call like this one that lists its writes, and cannot send any. */
  public Call asDryRun() {
    return new Call(client, repo, subject, options, true);
  }

  /**
   * Returns whether the pull request is closed or merged, and the caller has not allowed for that.
   */
  public boolean isBarredFrom(PullRequest pull) {
    return (pull.state() == PullRequest.Lifecycle.CLOSED
            || pull.state() == PullRequest.Lifecycle.MERGED)
        && !options().allowClosed();
  }

  public boolean isDryRun() {
    return dryRun;
  }

  /** Goes on under the name that the forge answered with, which differs after a rename. */
  public void follow(RepoRef current) {
    repo = current;
  }

  public void follow(PrRef current) {
    repo = current.repo();
    subject = current.shortForm();
  }

  /** Returns the clock, the way to wait, and the envelopes. */
  public Host host() {
    return client.host();
  }

  public Pipeline pipeline() {
    return client.pipeline();
  }

  public Reviewers reviewers() {
    return client.reviewers();
  }

  public Trust trust() {
    return client.trust();
  }

  public ApplyOptions options() {
    return options;
  }

  /**
   * Opens a session for reading. Each has the client's timeout from now, because a call may work or
   * wait for minutes between two requests.
   */
  public ForgeSession session() {
    return host().open(repo);
  }

  /** Reads a pull request's feedback, and throws unless it shows all that was written before. */
  public Snapshot readWhole(PullRequest pull) {
    Snapshot now = session().feedback().read(pull.ref().number());
    Writes.requireOwnWritesVisible(now);
    return now;
  }

  /** Returns the only way to write to the forge. */
  public Writes writes() {
    if (dryRun) {
      throw new IllegalStateException("A dry run sends no write.");
    }
    return writes;
  }

  public boolean hasSent() {
    return writes.hasSent();
  }

  /** Sends a write, or in a dry run lists it. Returns the outcome, for the caller to note. */
  public Outcome write(Write write, Supplier<Outcome> send) {
    if (refusal != null) {
      hasRefused = true;
      throw new ForgeException(refusal.code(), refusal.message());
    }
    return dryRun ? write.planned() : send.get();
  }

  private Outcome writeWithResult(Write write, Function<ForgeSession, Result> send) {
    return write(write, () -> write.outcome(writes.send(send), write.detail()));
  }

  /** As {@link #write}, for a request that does no harm twice. */
  public Outcome writeRepeatable(Write write, Consumer<ForgeSession> send) {
    return writeWithResult(
        write,
        session -> {
          send.accept(session);
          return Result.DONE;
        });
  }

  /** {@linkplain #attempt Attempts} a request that does no harm twice, and says how it went. */
  public boolean attemptWrite(Write write, Function<ForgeSession, Result> send) {
    return attempt(write, () -> writeWithResult(write, send));
  }

  /** As {@link #write}, for a request that is sent {@linkplain Writes#once once}. */
  public Outcome writeOnce(
      Write write, Consumer<ForgeSession> send, Predicate<ForgeSession> hasLanded) {
    return write(
        write,
        () -> {
          writes.once(send, hasLanded);
          return write.done();
        });
  }

  /**
   * For a write that the caller sends itself, as in a batch: returns whether to send this one, or
   * else notes why not.
   */
  public boolean admits(Write write) {
    boolean due = refusal == null && !dryRun;
    if (!due) {
      attempt(write, () -> write(write, write::planned));
    }
    return due;
  }

  /** From now on each write fails for this reason, in a dry run too. */
  public void refuseWrites(ErrorCode code, String message) {
    refusal = new Failure(code, message);
  }

  /** Returns why a write was refused, or null if none was. */
  public @Nullable Failure refusal() {
    return hasRefused ? refusal : null;
  }

  /** Throws unless the forge takes a comment of this length. */
  public void requireFits(String text) {
    int limit = session().writer().maxCommentLength();
    if (text.length() > limit) {
      throw new ForgeException(
          ErrorCode.TOO_LARGE,
          "The text has "
              + text.length()
              + " characters, and the forge takes "
              + limit
              + ". Shorten the reply or comment.");
    }
  }

  public CommentBodies bodies() {
    return new CommentBodies(this);
  }

  /** Adds a sentence to the receipt, once. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  public void note(Outcome outcome) {
    outcomes.add(outcome);
  }

  /** Notes a step that is about the whole pull request or repository. */
  public void note(String step, Result result, String detail) {
    note(subject, step, result, detail);
  }

  public void note(String subject, String step, Result result, String detail) {
    note(Outcome.of(subject, step, result, detail.strip()));
  }

  public void note(List<String> subjects, String step, Result result, String detail) {
    subjects.forEach(one -> note(one, step, result, detail));
  }

  /** Runs a step and notes how it went. Returns false if it failed, which stops nothing else. */
  public boolean attempt(String subject, String step, Supplier<Outcome> work) {
    return attempt(Write.of(subject, step, ""), work);
  }

  /** As above, for each subject of the write. The first one's outcome has the text. */
  public boolean attempt(Write write, Supplier<Outcome> work) {
    try {
      Outcome outcome = work.get();
      note(outcome);
      note(
          write.subjects().stream().skip(1).toList(),
          outcome.step(),
          outcome.result(),
          outcome.detail());
      return true;
    } catch (ForgeException e) {
      note(write.subjects(), write.step(), Result.FAILED, e.failure().message());
      return false;
    }
  }

  /** Replaces each outcome that was noted so far, in its place. */
  public void revise(UnaryOperator<Outcome> revision) {
    outcomes.replaceAll(revision);
  }

  public void revise(String subject, String step, Result result, String detail) {
    Outcome revised = Outcome.of(subject, step, result, detail);
    revise(one -> one.finding().equals(subject) && one.step().equals(step) ? revised : one);
  }

  /** Returns the receipt of a call that ran to its end. */
  public Receipt receipt(@Nullable PullRequest pull) {
    return receipt(host().envelope(List.of()), pull);
  }

  public Receipt receipt(Envelope envelope, @Nullable PullRequest pull) {
    return Receipt.builder()
        .envelope(envelope)
        .pullRequest(pull)
        .outcomes(outcomes)
        .warnings(warnings)
        .build();
  }

  /** Returns the receipt of a call that was stopped, with the failure's code in its envelope. */
  public Receipt failed(Failure failure, @Nullable PullRequest pull) {
    return receipt(host().failed(failure), pull);
  }

  /** As {@link #failed}, and notes the step that stopped the call. */
  public Receipt failedAt(String step, ForgeException failure, @Nullable PullRequest pull) {
    note(step, Result.FAILED, failure.failure().message());
    return failed(failure.failure(), pull);
  }
}
