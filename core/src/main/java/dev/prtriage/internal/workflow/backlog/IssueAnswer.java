package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.PlannedWrites;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Comments on an open issue once, and closes it only after that comment stands. */
record IssueAnswer(Call call, PlannedWrites writes, IssueKey key) {

  void write(BacklogChange change) {
    Marker marker = Marker.of("backlog", key.toString(), Marker.digestOfWords(change.comment()));
    Optional<Comment> earlier = find(call.session(), marker);
    List<String> ownId = new ArrayList<>();
    boolean posted =
        call.attempt(
            key.toString(),
            Step.COMMENT,
            () ->
                earlier.isPresent()
                    ? outcome(Step.COMMENT, Outcome.Result.ALREADY_DONE, "")
                    : post(change.comment(), marker, ownId));
    ownId.forEach(id -> withdrawIfLate(id, marker));
    if (change.close()) {
      call.attempt(
          key.toString(),
          Step.CLOSE,
          () ->
              posted
                  ? close(earlier)
                  : outcome(Step.CLOSE, Outcome.Result.SKIPPED, "Its comment was not posted."));
    }
  }

  private Outcome post(String text, Marker marker, List<String> ownId) {
    String body = OutgoingText.compose(text, List.of(marker));
    return writes.make(
        key.toString(),
        Step.COMMENT,
        "",
        body,
        () -> {
          call.writes()
              .once(
                  session ->
                      session.backlogWriter().postComment(key.number(), body).ifPresent(ownId::add),
                  session -> find(session, marker).isPresent());
          return "";
        });
  }

  /** Two applies can both find the comment missing. The earliest copy stays. */
  private void withdrawIfLate(String id, Marker marker) {
    try {
      if (find(call.session(), marker).filter(earliest -> !earliest.id().equals(id)).isPresent()) {
        call.writes()
            .send(
                session -> {
                  session.backlogWriter().deleteComment(key.number(), id);
                  return true;
                });
        call.revise(key.toString(), Step.COMMENT, Outcome.Result.ALREADY_DONE, "");
        call.note(outcome(Step.WITHDRAW, Outcome.Result.DONE, PostedComments.WITHDRAWN));
      }
    } catch (ForgeException e) {
      call.note(
          outcome(
              Step.CONFIRM,
              Outcome.Result.FAILED,
              "The comment was posted, and may stand twice. " + e.getMessage()));
    }
  }

  private Outcome close(Optional<Comment> earlier) {
    if (earlier.isPresent()
        && call.session().backlog().wasReopenedSince(key.number(), earlier.get().createdAt())) {
      return outcome(Step.CLOSE, Outcome.Result.SKIPPED, "Someone has reopened it.");
    }
    return writes.make(
        key.toString(),
        Step.CLOSE,
        () ->
            call.writes()
                .once(
                    session -> session.backlogWriter().close(key.number()),
                    session -> !session.backlog().read(key).open()));
  }

  /** Anyone can paste a marker, so only the token's own account counts. */
  private Optional<Comment> find(ForgeSession session, Marker marker) {
    BacklogReader reader = session.backlog();
    String viewer = reader.viewer();
    return reader.comments(key.number()).stream()
        .filter(
            comment ->
                comment.author().login().equalsIgnoreCase(viewer)
                    && Marker.in(comment.body()).contains(marker))
        .min(PostedComments.OLDEST_FIRST);
  }

  private Outcome outcome(String step, Outcome.Result result, String detail) {
    return Outcome.of(key.toString(), step, result, detail);
  }
}
