package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Posts answers, in as few comments as fit: one for each thread, and one for all that have none.
 */
record ReplyPoster(Call call, FreshRead reading, Confirmations confirmations, PostedComments sent) {
  private static final Set<Answer> JUDGING =
      Set.of(Answer.FIXED, Answer.DISMISSED, Answer.DEFERRED);

  /** More than the line breaks around a part and its marker. */
  private static final int PART_OVERHEAD = 8;

  /** One finding's share of a comment. */
  private record Part(ApprovedReply reply, String title, String text, Marker marker) {
    int size() {
      return title.length() + text.length() + marker.toString().length() + PART_OVERHEAD;
    }
  }

  /** Returns the replies that are now on the forge. */
  List<ApprovedReply> post(List<ApprovedReply> replies) {
    List<ApprovedReply> posted = new ArrayList<>();
    ApprovedReply.byThread(replies)
        .forEach((thread, together) -> posted.addAll(post(thread, together)));
    posted.addAll(
        post(Step.REPLY, null, replies.stream().filter(reply -> reply.thread() == null).toList()));
    return posted;
  }

  private List<ApprovedReply> post(ReviewThread thread, List<ApprovedReply> replies) {
    List<ApprovedReply> posted = post(Step.REPLY, thread, replies);
    if (!call.options().replyOnly()) {
      List<String> ids =
          ApprovedReply.ids(replies, reply -> reply.answer().resolves() && !posted.contains(reply));
      call.note(ids, Step.RESOLVE, Result.SKIPPED, "The reply failed.");
    }
    return posted;
  }

  private List<ApprovedReply> post(
      String step, @Nullable ReviewThread thread, List<ApprovedReply> replies) {
    String where = thread == null ? "conversation" : thread.root().url();
    List<ApprovedReply> posted = new ArrayList<>();
    List<Part> due = new ArrayList<>();
    for (ApprovedReply reply : replies) {
      Marker marker =
          step.equals(Step.SUMMARY) ? Marker.of("summary", reply.marker().key()) : reply.marker();
      if (reading.has(marker)) {
        posted.add(reply);
      } else {
        due.add(new Part(reply, title(reply.finding(), thread), reply.text(call.bodies()), marker));
      }
    }
    call.note(ApprovedReply.ids(posted), step, Result.ALREADY_DONE, where);
    if (thread != null) {
      react(thread, due.stream().map(Part::reply).toList());
    }
    int room = call.session().writer().maxCommentLength() - body(step, List.of()).length();
    for (List<Part> parts : Lists.pack(due, Part::size, room)) {
      List<ApprovedReply> together = parts.stream().map(Part::reply).toList();
      Write write = new Write(ApprovedReply.ids(together), step, where, body(step, parts));
      confirmations.expect(write, later -> later.has(parts.get(0).marker()));
      if (call.attempt(write, () -> sent.comment(reading.pullRequest(), write, thread))) {
        posted.addAll(together);
      }
    }
    return posted;
  }

  /** Describes each fix that no earlier summary has. */
  void summarise(List<ApprovedReply> replies) {
    post(
        Step.SUMMARY,
        null,
        replies.stream()
            .filter(reply -> reply.answer() == Answer.FIXED && !reply.isForDuplicate())
            .filter(reply -> !reading.isInternal(reply.finding()))
            .toList());
  }

  /** Returns the line that names a finding, or "" in a thread that holds no other. */
  private String title(Finding finding, @Nullable ReviewThread thread) {
    if (thread != null && reading.findingsIn(thread).size() <= 1) {
      return "";
    }
    if (thread == null && reading.isInternal(finding)) {
      return "**Finding " + finding.id() + "**";
    }
    String link = MarkdownText.link(MarkdownText.inline(finding.title()), finding.source().url());
    String place = Places.of(finding.path(), finding.startLine(), finding.endLine());
    String where = place.isEmpty() ? "" : MarkdownText.code(place) + ", ";
    return OutgoingText.safe("**" + link + "** (" + where + finding.id() + ")");
  }

  /** Findings in a row that get the same words have them once, after the last of their titles. */
  private String body(String step, List<Part> parts) {
    List<String> paragraphs = new ArrayList<>();
    if (step.equals(Step.SUMMARY)) {
      paragraphs.add("### Fixed in this round");
    }
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      paragraphs.add(part.title());
      if (i + 1 == parts.size() || !parts.get(i + 1).text().equals(part.text())) {
        paragraphs.add(part.text());
      }
    }
    return call.bodies()
        .finish(String.join("\n\n", paragraphs).strip(), parts.stream().map(Part::marker).toList());
  }

  /**
   * A thumb tells the bot whether it was right, so only a fix, a dismissal and a deferral get one.
   */
  private void react(ReviewThread thread, List<ApprovedReply> replies) {
    List<ApprovedReply> judged =
        replies.stream().filter(reply -> JUDGING.contains(reply.answer())).toList();
    if (judged.isEmpty()
        || !call.options().reactions()
        || !call.reviewers().of(thread.root()).is(Key.WANTS_THUMB)) {
      return;
    }
    boolean helpful = judged.stream().anyMatch(reply -> reply.answer() != Answer.DISMISSED);
    call.attemptWrite(
        new Write(ApprovedReply.ids(judged), Step.REACT, helpful ? "+1" : "-1", null),
        session ->
            session.writer().react(reading.pullRequest(), thread.root(), helpful)
                ? Result.DONE
                : Result.ALREADY_DONE);
  }
}
