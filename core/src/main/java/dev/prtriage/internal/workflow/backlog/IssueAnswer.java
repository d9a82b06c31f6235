package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.workflow.reply.Journal;
import dev.prtriage.internal.workflow.reply.Writes;
import dev.prtriage.plan.Outcome;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Comments on an open issue once, and closes it only after that comment stands. */
record IssueAnswer(Supplier<ForgeSession> sessions, Writes writes, Journal journal, IssueKey key) {
  private static final String COMMENT = "comment";
  private static final String CLOSE = "close";

  void write(BacklogChange change) {
    Marker marker = Marker.of("backlog", key.toString(), Marker.digestOfWords(change.comment()));
    Optional<Comment> earlier = find(sessions.get(), marker);
    List<Outcome> posted = new ArrayList<>();
    journal.attempt(
        key.toString(),
        COMMENT,
        () -> {
          posted.add(
              earlier.isPresent()
                  ? outcome(COMMENT, Outcome.Result.ALREADY_DONE, "")
                  : post(change.comment(), marker));
          return posted.get(0);
        });
    if (change.close()) {
      journal.attempt(
          key.toString(),
          CLOSE,
          () ->
              posted.isEmpty()
                  ? outcome(CLOSE, Outcome.Result.SKIPPED, "Its comment was not posted.")
                  : close(earlier));
    }
  }

  private Outcome post(String text, Marker marker) {
    String body = OutgoingText.compose(text, List.of(marker));
    writes.once(
        session -> session.backlogWriter().comment(key.number(), body),
        session -> find(session, marker).isPresent());
    return outcome(COMMENT, Outcome.Result.DONE, "");
  }

  private Outcome close(Optional<Comment> earlier) {
    if (earlier.isPresent()
        && sessions.get().backlog().wasReopenedSince(key.number(), earlier.get().createdAt())) {
      return outcome(CLOSE, Outcome.Result.SKIPPED, "Someone has reopened it.");
    }
    writes.once(
        session -> session.backlogWriter().close(key.number()),
        session -> !session.backlog().read(key).open());
    return outcome(CLOSE, Outcome.Result.DONE, "");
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
        .findFirst();
  }

  private Outcome outcome(String step, Outcome.Result result, String detail) {
    return Outcome.of(key.toString(), step, result, detail);
  }
}
