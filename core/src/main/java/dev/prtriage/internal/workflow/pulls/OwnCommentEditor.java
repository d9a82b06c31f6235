package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Discussion;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.Operation;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;

/** Edits or deletes a comment of the token's account, and never anybody else's. */
record OwnCommentEditor(Call call, Snapshot now) {
  /** Notes the outcome, and returns false if it failed. */
  boolean run(Operation operation) {
    Write write = Write.of("comment-" + operation.commentId(), operation.kind().toString(), "");
    return call.attempt(write, () -> change(write, operation));
  }

  private Outcome change(Write write, Operation operation) {
    Writes.requireOwnWritesVisible(now);
    Discussion discussion = Discussion.of(now, Trust.OWN_ACCOUNT);
    List<Comment> named =
        discussion.comments().stream()
            .filter(
                one -> one.kind() != Source.Kind.REVIEW && one.id().equals(operation.commentId()))
            .toList();
    boolean deletes = operation.kind() == Operation.Kind.DELETE_COMMENT;
    if (named.isEmpty() && deletes) {
      return write.outcome(Outcome.Result.ALREADY_DONE, "The pull request has no such comment.");
    }
    List<Comment> own = named.stream().filter(discussion::isOwn).toList();
    if (own.size() != 1) {
      throw new ForgeException(
          named.isEmpty() ? ErrorCode.NOT_FOUND : ErrorCode.REFUSED,
          own.isEmpty()
              ? "The token's account has no comment "
                  + operation.commentId()
                  + " on this pull request. Give the id of one of its own."
              : "Two of your comments have that id. Change the one that you mean on the site.");
    }
    Comment comment = own.get(0);
    if (deletes) {
      return delete(call, write, discussion, comment);
    }
    // Its markers stay, so that what it answered is not answered again.
    String text = call.bodies().ownWords(operation.text(), OutgoingText::own);
    String body = call.bodies().finish(text, Marker.in(comment.body()));
    return edit(call, write, now.pullRequest(), comment, body);
  }

  /** Replaces a comment's text, unless it has that text. */
  static Outcome edit(Call call, Write named, PullRequest pull, Comment comment, String body) {
    Write write = named.withDetail(comment.url()).withText(body);
    if (comment.body().strip().lines().toList().equals(body.lines().toList())) {
      return write.alreadyDone();
    }
    call.requireFits(body);
    return call.writeRepeatable(write, session -> session.writer().edit(pull, comment, body));
  }

  /** Deletes the later comments with the marker, but for reviews and those that have a reply. */
  static void deleteCopies(Call call, Discussion own, Marker marker) {
    for (Comment copy : own.holding(marker).stream().skip(1).toList()) {
      Write write = Write.of("comment-" + copy.id(), Step.WITHDRAW, "");
      if (copy.kind() != Source.Kind.REVIEW && !own.answered().contains(copy)) {
        call.attempt(write, () -> delete(call, write, own, copy));
      }
    }
  }

  /** A dry run shows the text that would be lost. */
  private static Outcome delete(Call call, Write write, Discussion discussion, Comment comment) {
    return call.writeRepeatable(
        write.withText(comment.body()), session -> discussion.delete().accept(session, comment));
  }
}
