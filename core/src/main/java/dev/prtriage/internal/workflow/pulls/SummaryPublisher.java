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
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.SummaryPlan;
import dev.prtriage.result.Gate;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.function.Predicate;

/** Keeps the token's one summary comment current, and sets the commit status that goes with it. */
public final class SummaryPublisher {
  private static final Marker MARKER = Marker.ofNews("summary");

  private final Call call;
  private final SummaryPlan plan;
  private final TriageResult result;
  private final PostedComments posted;
  private PullRequest pull;

  private SummaryPublisher(Call call, SummaryPlan plan) {
    this.call = call;
    this.plan = plan;
    this.result = plan.result();
    this.posted = new PostedComments(call);
    this.pull = result.pullRequest();
  }

  public static Receipt run(Call call, SummaryPlan plan) {
    return new SummaryPublisher(call, plan).run();
  }

  private Receipt run() {
    String subject = pull.ref().shortForm();
    call.attempt(subject, Step.PUBLISH, () -> publish(Write.of(subject, Step.PUBLISH, "")));
    posted.confirm(() -> Discussion.of(read(), Trust.OWN_ACCOUNT));
    if (plan.setsCommitStatus()) {
      call.attempt(subject, Step.SET_STATUS, () -> setStatus(subject));
    }
    return call.receipt(
        result.status() == Status.OK ? call.host().envelope(List.of()) : result.envelope(), pull);
  }

  private Snapshot read() {
    Snapshot now = call.session().feedback().read(pull.ref().number());
    pull = now.pullRequest();
    call.follow(pull.ref());
    Writes.requireOwnWritesVisible(now);
    return now;
  }

  private Outcome publish(Write named) {
    Snapshot now = read();
    if (!result.hasFailed() && !pull.headSha().equals(result.pullRequest().headSha())) {
      return named.outcome(
          Outcome.Result.SKIPPED,
          "The head has moved since the findings were read. Publish again.");
    }
    String body = body(now);
    Discussion discussion = Discussion.of(now, Trust.OWN_ACCOUNT);
    List<Comment> earlier = discussion.holding(MARKER);
    if (earlier.isEmpty()) {
      Write write = named.withText(body);
      return call.write(write, () -> write.outcome(Outcome.Result.DONE, post(write, body)));
    }
    // A race whose loser did not finish leaves a copy, which would go stale.
    for (Comment copy : earlier.subList(1, earlier.size())) {
      Write withdrawal = Write.of("comment-" + copy.id(), Step.WITHDRAW, "");
      if (!discussion.answered().contains(copy)) {
        call.attempt(withdrawal, () -> OwnCommentEditor.delete(call, withdrawal, discussion, copy));
      }
    }
    return OwnCommentEditor.edit(call, named, pull, earlier.get(0), body);
  }

  /** The new read says which comments are internal, since a stored result does not. */
  private String body(Snapshot now) {
    int room =
        call.session().writer().maxCommentLength()
            - call.bodies().finish("", List.of(MARKER)).length()
            - "\n\n".length();
    String text = result.toBuilder().snapshot(now).build().toGate(plan.floor()).toComment(room);
    return call.bodies().finish(text, List.of(MARKER));
  }

  /** Returns the comment's address, or "" if the forge's answer was lost. */
  private String post(Write write, String body) {
    StringBuilder url = new StringBuilder();
    posted.post(
        pull,
        write,
        session -> {
          Comment comment = session.writer().comment(pull, body);
          url.append(comment.url());
          return PostedComments.sameAs(comment);
        });
    return url.toString();
  }

  private Outcome setStatus(String subject) {
    PullRequest judged = judgedCommit();
    Gate gate = result.toGate(plan.floor());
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
        ? write.outcome(Outcome.Result.ALREADY_DONE, write.detail())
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
