package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Posts in the conversation: the answers to findings that have no thread, and the round summary.
 */
record Comments(Call call, FreshRead reading, Confirmations confirmations, PostedComments sent) {
  private static final String SUMMARY_HEADING = "### Fixed in this round";
  private static final String WHERE = "conversation";

  /** More than the line breaks around a part and its marker. */
  private static final int PART_OVERHEAD = 8;

  /**
   * Posts those of the replies that have no thread, and returns the ones that are now on the forge.
   */
  List<ApprovedReply> post(List<ApprovedReply> replies) {
    return post(
        Step.REPLY,
        "",
        replies.stream().filter(reply -> reply.thread() == null).toList(),
        ApprovedReply::marker);
  }

  /** Describes each fix that no earlier summary has. */
  void summarise(List<ApprovedReply> replies) {
    post(
        Step.SUMMARY,
        SUMMARY_HEADING,
        replies.stream()
            .filter(
                reply ->
                    reply.marker().answer() == Answer.FIXED
                        && !reply.isForDuplicate()
                        && !reading.isInternal(reply.finding()))
            .toList(),
        reply -> Marker.of("summary", reply.marker().key()));
  }

  /** Returns the text under a line that names the finding. */
  static String titled(Finding finding, String text) {
    String place = Places.of(finding.path(), finding.startLine(), finding.endLine());
    return OutgoingText.safe(
            "**"
                + MarkdownText.link(MarkdownText.inline(finding.title()), finding.source().url())
                + "** ("
                + (place.isEmpty() ? "" : MarkdownText.code(place) + ", ")
                + finding.id()
                + ")")
        + "\n\n"
        + text;
  }

  /** Returns a comment as it is posted: the parts, the signature and the markers. */
  String body(List<String> parts, List<Marker> markers) {
    return call.bodies().finish(String.join("\n\n", parts).strip(), markers);
  }

  /** Posts a body once, and returns whether what depends on it may follow. */
  boolean send(
      List<String> ids,
      String step,
      String where,
      String body,
      Marker marker,
      @Nullable ReviewThread thread) {
    Write write = new Write(ids, step, where, body);
    confirmations.expect(write, later -> later.has(marker));
    return call.attempt(write, () -> sent.comment(reading.pullRequest(), write, thread));
  }

  private Part part(ApprovedReply reply, Marker marker) {
    Finding finding = reply.finding();
    String title =
        reading.isInternal(finding) ? "**Finding " + finding.id() + "**\n\n" : titled(finding, "");
    return new Part(reply, title, reply.text(call.bodies()), marker);
  }

  /** Findings in a row that get the same words have them once, after the last of their titles. */
  private static List<String> texts(String heading, List<Part> parts) {
    List<String> texts = new ArrayList<>(List.of(heading));
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      boolean repeated = i + 1 < parts.size() && parts.get(i + 1).text().equals(part.text());
      texts.add(repeated ? part.title().strip() : part.title() + part.text());
    }
    return texts;
  }

  private List<ApprovedReply> post(
      String step,
      String heading,
      List<ApprovedReply> all,
      Function<ApprovedReply, Marker> markers) {
    List<ApprovedReply> posted = new ArrayList<>();
    List<Part> due = new ArrayList<>();
    for (ApprovedReply reply : all) {
      Marker marker = markers.apply(reply);
      if (reading.has(marker)) {
        posted.add(reply);
      } else {
        due.add(part(reply, marker));
      }
    }
    call.note(ApprovedReply.ids(posted), step, Outcome.Result.ALREADY_DONE, WHERE);
    for (List<Part> comment : split(heading, due)) {
      List<ApprovedReply> replies = comment.stream().map(Part::reply).toList();
      String body = body(texts(heading, comment), comment.stream().map(Part::marker).toList());
      if (send(ApprovedReply.ids(replies), step, WHERE, body, comment.get(0).marker(), null)) {
        posted.addAll(replies);
      }
    }
    return posted;
  }

  private List<List<Part>> split(String heading, List<Part> parts) {
    int room =
        call.session().writer().maxCommentLength() - body(List.of(heading), List.of()).length();
    List<List<Part>> comments = new ArrayList<>();
    int left = 0;
    for (Part part : parts) {
      int size =
          part.title().length()
              + part.text().length()
              + part.marker().toString().length()
              + PART_OVERHEAD;
      if (size > left) {
        comments.add(new ArrayList<>());
        left = room;
      }
      comments.get(comments.size() - 1).add(part);
      left -= size;
    }
    return comments;
  }

  private record Part(ApprovedReply reply, String title, String text, Marker marker) {}
}
