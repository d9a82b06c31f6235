package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Discussion;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Optional;

/** Comments on an open issue once, and closes it only after that comment stands. */
record IssueAnswer(Call call, IssueKey key) {

  void write(BacklogChange change) {
    Marker marker = Marker.of("backlog", key.toString(), Marker.digestOfWords(change.comment()));
    Optional<Comment> earlier = find(call.session(), marker);
    PostedComments comments = new PostedComments(call);
    boolean posted =
        call.attempt(
            key.toString(),
            Step.COMMENT,
            () ->
                earlier.isPresent()
                    ? outcome(Step.COMMENT, Outcome.Result.ALREADY_DONE, "")
                    : post(change.comment(), marker, comments));
    comments.confirm(() -> read(call.session()));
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

  private Outcome post(String text, Marker marker, PostedComments comments) {
    String body = call.bodies().finish(call.bodies().defused(text), List.of(marker));
    Write write = Write.of(key.toString(), Step.COMMENT, "").withText(body);
    return call.write(
        write,
        () -> {
          comments.post(
              write,
              session ->
                  session
                      .backlogWriter()
                      .postComment(key.number(), body)
                      .map(id -> comment -> comment.id().equals(id)),
              session -> find(session, marker).isPresent());
          return write.done();
        });
  }

  private Outcome close(Optional<Comment> earlier) {
    if (earlier.isPresent()
        && call.session().backlog().wasReopenedSince(key.number(), earlier.get().createdAt())) {
      return outcome(Step.CLOSE, Outcome.Result.SKIPPED, "Someone has reopened it.");
    }
    return call.writeOnce(
        Write.of(key.toString(), Step.CLOSE, ""),
        session -> session.backlogWriter().close(key.number()),
        session -> !session.backlog().read(key).open());
  }

  private Optional<Comment> find(ForgeSession session, Marker marker) {
    return read(session).holding(marker).stream().findFirst();
  }

  private Discussion read(ForgeSession session) {
    return Discussion.ofIssue(session.backlog(), key.number());
  }

  private Outcome outcome(String step, Outcome.Result result, String detail) {
    return Outcome.of(key.toString(), step, result, detail);
  }
}
