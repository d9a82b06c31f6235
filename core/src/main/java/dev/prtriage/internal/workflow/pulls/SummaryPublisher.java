package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Discussion;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.State;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.SummaryPlan;
import dev.prtriage.result.Gate;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps the token's one summary comment current, and sets the commit status that goes with it. */
public final class SummaryPublisher {
  private static final Marker MARKER = Marker.ofNews("summary");

  private final Call call;
  private final SummaryPlan plan;
  private final TriageResult result;
  private final PostedComments posted;
  private final Gate gate;
  private final Write comment;
  private PullRequest pull;

  /** Whether a new read has shown that nothing was raised after the result. */
  private boolean isCurrent;

  private SummaryPublisher(Call call, SummaryPlan plan) {
    this.call = call;
    this.plan = plan;
    this.result = plan.result();
    this.posted = new PostedComments(call);
    this.pull = result.pullRequest();
    this.gate = result.toGate(plan.floor());
    this.comment = Write.of(pull.ref().shortForm(), Step.PUBLISH, "");
  }

  public static Receipt run(Call call, SummaryPlan plan) {
    return new SummaryPublisher(call, plan).run();
  }

  private Receipt run() {
    call.attempt(comment, this::publish);
    // The copy that won a race may hold another verdict.
    if (posted.confirm(() -> Discussion.of(call.readWhole(pull), Trust.OWN_ACCOUNT))) {
      call.attempt(comment, this::publish);
    }
    if (plan.setsCommitStatus()) {
      String subject = pull.ref().shortForm();
      call.attempt(subject, Step.SET_STATUS, () -> setStatus(subject));
    }
    return call.receipt(
        result.status() == Status.OK ? call.host().envelope(List.of()) : result.envelope(), pull);
  }

  private Outcome publish() {
    Snapshot now = call.session().feedback().read(pull.ref().number());
    pull = now.pullRequest();
    call.follow(pull.ref());
    // A failure must replace an earlier success, however little can be read.
    if (gate.passed()) {
      Writes.requireOwnWritesVisible(now);
    }
    isCurrent = gate.passed() && !hasNewFindings(now);
    if (!result.hasFailed() && !pull.headSha().equals(result.pullRequest().headSha())) {
      return comment.outcome(
          Result.SKIPPED, "The head has moved since the findings were read. Publish again.");
    }
    if (gate.passed() && !isCurrent) {
      return comment.outcome(
          Result.SKIPPED, "A finding was raised since the findings were read. Publish again.");
    }
    Discussion discussion = Discussion.of(now, Trust.OWN_ACCOUNT);
    if (!discussion.has(MARKER)) {
      Writes.requireOwnWritesVisible(now);
      return posted.comment(pull, comment.withText(body(now)), null);
    }
    // A race whose loser did not finish leaves a copy, which would go stale.
    OwnCommentEditor.deleteCopies(call, discussion, MARKER);
    return OwnCommentEditor.edit(call, comment, pull, discussion.holding(MARKER).get(0), body(now));
  }

  /** A slow run must not publish its success over the failure of a later one. */
  private boolean hasNewFindings(Snapshot now) {
    Snapshot seen = result.snapshot();
    if (seen == null) {
      return !openIds(result.findings())
          .containsAll(openIds(call.pipeline().readFindings(pull.ref()).findings()));
    }
    // What the run looked up, such as who may write, still holds.
    Snapshot current =
        seen.toBuilder()
            .threads(now.threads())
            .reviews(now.reviews())
            .conversation(now.conversation())
            .build();
    return !current.equals(seen)
        && !openIds(call.pipeline().findingsIn(seen))
            .containsAll(openIds(call.pipeline().findingsIn(current)));
  }

  private static Set<String> openIds(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.state() != State.RESOLVED)
        .map(Finding::id)
        .collect(Collectors.toSet());
  }

  /**
   * The new read says which comments are internal, since a stored result does not. A partial read
   * cannot, so nothing is quoted after one.
   */
  private String body(Snapshot now) {
    int room =
        call.session().writer().maxCommentLength()
            - call.bodies().finish("", List.of(MARKER)).length()
            - "\n\n".length();
    Snapshot whole = now.skippedSources().isEmpty() ? now : null;
    String text = result.toBuilder().snapshot(whole).build().toGate(plan.floor()).toComment(room);
    return call.bodies().finish(text, List.of(MARKER));
  }

  private Outcome setStatus(String subject) {
    PullRequest judged = judgedCommit();
    if (gate.passed() && !isCurrent) {
      return Outcome.of(
          subject,
          Step.SET_STATUS,
          Result.SKIPPED,
          "The success may be out of date. Publish again.");
    }
    CommitStatus.State state =
        gate.passed()
            ? CommitStatus.State.SUCCESS
            : result.status() == Status.OK ? CommitStatus.State.FAILURE : CommitStatus.State.ERROR;
    CommitStatus status =
        new CommitStatus(CommitStatus.SUMMARY, state, gate.verdict(), judged.url());
    Write write =
        Write.of(subject, Step.SET_STATUS, WireNames.of(state) + " on " + judged.headSha())
            .withText(status.description());
    // GitLab stores an error as a failure, so the description tells those two apart.
    Predicate<ForgeSession> stands =
        session ->
            session
                .pullRequests()
                .status(judged, status.name())
                .filter(one -> one.description().equals(status.description()))
                .filter(one -> (one.state() == CommitStatus.State.SUCCESS) == gate.passed())
                .isPresent();
    return stands.test(call.session())
        ? write.alreadyDone()
        : call.writeRepeatable(
            write, session -> session.pullRequestWriter().setStatus(judged, status));
  }

  /** A failed run may know no commit. Its error then goes on the head, over any earlier success. */
  private PullRequest judgedCommit() {
    if (!result.pullRequest().headSha().isEmpty()) {
      return result.pullRequest();
    }
    if (result.status() == Status.OK) {
      throw new ForgeException(
          ErrorCode.INCOMPLETE, "The result does not say which commit was read. Run again.");
    }
    return pull.headSha().isEmpty()
        ? call.session().mergeState().read(pull.ref().number()).pullRequest()
        : pull;
  }
}
