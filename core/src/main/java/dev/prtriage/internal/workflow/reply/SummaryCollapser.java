package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.index.CommentKey;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.State;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collapses the summaries of each bot whose findings are all answered. */
record SummaryCollapser(Call call, FreshRead reading) {
  private static final Set<String> SUMMARY_REASONS = Set.of(SetAside.SUMMARY, SetAside.WALKTHROUGH);

  /** Takes the replies that are now on the forge. */
  void minimize(List<ApprovedReply> replies) {
    TriageResult result = reading.result();
    // A summary that was not fully parsed may hold a finding that nobody has seen.
    if (result.status() != Status.OK) {
      return;
    }
    Set<String> finished = finishedBots(result, replies);
    Set<CommentKey> summaries =
        Stream.concat(
                result.findings().stream().map(Finding::source),
                result.setAside().stream()
                    .filter(aside -> SUMMARY_REASONS.contains(aside.reason()))
                    .map(SetAside::source))
            .map(CommentKey::of)
            .collect(Collectors.toSet());
    Snapshot snapshot = reading.snapshot();
    Stream.concat(snapshot.reviews().stream(), snapshot.conversation().stream())
        .filter(
            comment ->
                !comment.minimized()
                    && summaries.contains(CommentKey.of(comment))
                    && finished.contains(call.reviewers().of(comment).name()))
        .forEach(this::minimize);
  }

  private void minimize(Comment comment) {
    call.attemptWrite(
        Write.of("comment-" + comment.id(), Step.MINIMIZE, comment.url()),
        session ->
            session.writer().minimize(reading.pullRequest(), comment)
                ? Outcome.Result.DONE
                : Outcome.Result.SKIPPED);
  }

  private static Set<String> finishedBots(TriageResult result, List<ApprovedReply> replies) {
    Set<String> answered = Set.copyOf(ApprovedReply.ids(replies, ApprovedReply::decides));
    Set<String> finished = new HashSet<>();
    Set<String> waiting = new HashSet<>();
    for (Finding finding : result.findings()) {
      boolean done =
          SilentAnswers.hasDecision(finding)
              || finding.state() == State.RESOLVED
              || answered.contains(finding.id());
      (done && !finding.byPerson() ? finished : waiting).add(finding.reviewer());
    }
    replies.stream()
        .filter(ApprovedReply::reopens)
        .forEach(reply -> waiting.add(reply.finding().reviewer()));
    finished.removeAll(waiting);
    return finished;
  }
}
