package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.Answer;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Answers findings in their threads, with one reply to a thread however many it holds. */
record ThreadReplies(Call call, FreshRead reading, Comments comments) {
  private static final Set<Answer> JUDGING =
      Set.of(Answer.FIXED, Answer.DISMISSED, Answer.DEFERRED);

  /**
   * Posts those of the replies that have a thread, and returns the ones that are now on the forge.
   */
  List<ApprovedReply> post(List<ApprovedReply> replies) {
    Map<String, List<ApprovedReply>> byThread = new LinkedHashMap<>();
    for (ApprovedReply reply : replies) {
      if (reply.thread() != null) {
        byThread
            .computeIfAbsent(reply.finding().source().commentId(), id -> new ArrayList<>())
            .add(reply);
      }
    }
    List<ApprovedReply> posted = new ArrayList<>();
    for (List<ApprovedReply> together : byThread.values()) {
      if (post(Objects.requireNonNull(together.get(0).thread()), together)) {
        posted.addAll(together);
      } else if (!call.options().replyOnly()) {
        call.note(
            ApprovedReply.ids(together.stream().filter(ApprovedReply::resolves).toList()),
            Step.RESOLVE,
            Outcome.Result.SKIPPED,
            "The reply failed.");
      }
    }
    return posted;
  }

  private boolean post(ReviewThread thread, List<ApprovedReply> replies) {
    String url = thread.root().url();
    call.note(
        ApprovedReply.ids(replies.stream().filter(ApprovedReply::posted).toList()),
        Step.REPLY,
        Outcome.Result.ALREADY_DONE,
        url);
    List<ApprovedReply> due = replies.stream().filter(reply -> !reply.posted()).toList();
    if (due.isEmpty()) {
      return true;
    }
    react(thread, due);
    boolean named = reading.findingsIn(thread).size() > 1;
    String body =
        comments.body(
            due.stream()
                .map(
                    reply ->
                        named
                            ? Comments.titled(reply.finding(), reply.text(call.bodies()))
                            : reply.text(call.bodies()))
                .toList(),
            due.stream().map(ApprovedReply::marker).toList());
    return comments.send(
        ApprovedReply.ids(due), Step.REPLY, url, body, due.get(0).marker(), thread);
  }

  /**
   * A thumb tells the bot whether it was right, so only a fix, a dismissal and a deferral get one.
   */
  private void react(ReviewThread thread, List<ApprovedReply> replies) {
    List<ApprovedReply> judged =
        replies.stream().filter(reply -> JUDGING.contains(reply.marker().answer())).toList();
    if (judged.isEmpty()
        || !call.options().reactions()
        || !call.reviewers().of(thread.root()).is(Key.WANTS_THUMB)) {
      return;
    }
    boolean helpful =
        judged.stream().anyMatch(reply -> reply.marker().answer() != Answer.DISMISSED);
    call.attemptWrite(
        new Write(ApprovedReply.ids(judged), Step.REACT, helpful ? "+1" : "-1", null),
        session ->
            session.writer().react(reading.pullRequest(), thread.root(), helpful)
                ? Outcome.Result.DONE
                : Outcome.Result.ALREADY_DONE);
  }
}
