package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Posts a plan's line comments and follow-up issues, each once. */
public final class CommentPoster {
  private static final int LONGEST_QUOTE = 8000;

  private final Call call;
  private final Snapshot now;
  private final PullRequest pull;
  private final Set<String> posted;
  private final PostedComments comments;

  private CommentPoster(Call call, Snapshot now) {
    this.call = call;
    this.now = now;
    this.pull = now.pullRequest();
    this.posted = call.trust().keysIn(now);
    this.comments = new PostedComments(call);
  }

  public static Receipt run(Call call, CommentPlan plan) {
    CommentPoster poster;
    try {
      poster = new CommentPoster(call, call.readWhole(plan.pullRequest()));
    } catch (ForgeException e) {
      return call.failedAt(Step.READ, e, plan.pullRequest());
    }
    call.follow(poster.pull.ref());
    for (LineComment comment : plan.comments()) {
      call.attempt(place(comment), Step.COMMENT, () -> poster.post(comment, plan.pullRequest()));
    }
    for (Finding finding : plan.followUps()) {
      call.attempt(finding.id(), Step.OPEN_ISSUE, () -> poster.followUp(finding));
    }
    poster.comments.confirm(poster.pull);
    return call.receipt(poster.pull);
  }

  static Marker markerOf(LineComment comment) {
    return Marker.of(Step.COMMENT, place(comment), comment.text());
  }

  private Outcome post(LineComment comment, PullRequest seen) {
    Write write = Write.of(place(comment), Step.COMMENT, "");
    if (posted.contains(markerOf(comment).key())) {
      return write.alreadyDone();
    }
    if (pull.state() != PullRequest.Lifecycle.OPEN) {
      throw new ForgeException(
          ErrorCode.CLOSED,
          "The pull request is " + pull.state() + ", so no thread is opened on it.");
    }
    if (!pull.headSha().equals(seen.headSha())) {
      throw new ForgeException(
          ErrorCode.HEAD_MOVED,
          "The head has moved, and the lines may have too. Make the plan again.");
    }
    String text = call.bodies().ownWords(comment.text(), OutgoingText::safe);
    String body = call.bodies().finish(text, List.of(markerOf(comment)));
    return comments.lineComment(pull, write.withText(body), comment.toBuilder().text(body).build());
  }

  private Outcome followUp(Finding finding) {
    Optional<Comment> source = new SnapshotIndex(now).comment(finding.source());
    if (source.isEmpty() || source.get().internal()) {
      return Outcome.of(
          finding.id(),
          Step.OPEN_ISSUE,
          Result.SKIPPED,
          source.isEmpty()
              ? "Its comment is not on this pull request."
              : "Its comment is internal, and an issue would make it public.");
    }
    Marker marker = Marker.of(Step.OPEN_ISSUE, Integer.toString(pull.ref().number()), finding.id());
    Function<ForgeSession, Optional<String>> find =
        session ->
            session
                .pullRequestWriter()
                .findOwnIssue(marker.toString(), source.get().createdAt().minusSeconds(1));
    Optional<String> existing = find.apply(call.session());
    if (existing.isPresent()) {
      return Outcome.of(finding.id(), Step.OPEN_ISSUE, Result.ALREADY_DONE, existing.get());
    }
    String title = Triggers.defuseMentions(PlainText.oneLine(finding.title()));
    String body = call.bodies().compose(body(finding), List.of(marker));
    Write write = Write.of(finding.id(), Step.OPEN_ISSUE, "").withText(title + "\n\n" + body);
    Function<ForgeSession, String> open =
        session -> session.pullRequestWriter().openIssue(title, body);
    return call.write(write, () -> write.outcome(Result.DONE, call.writes().create(open, find)));
  }

  private String body(Finding finding) {
    String path = finding.path();
    return "Deferred from "
        + MarkdownText.link(MarkdownText.escape(pull.ref().shortForm()), finding.source().url())
        + ". Raised by "
        + MarkdownText.escape(finding.reviewer())
        + " as "
        + finding.severity()
        + (path == null ? "" : " in " + MarkdownText.code(path))
        + ":\n\n"
        + MarkdownText.quote(
            PlainText.shorten(
                finding.body().isBlank() ? finding.title() : finding.body(), LONGEST_QUOTE));
  }

  static String place(LineComment comment) {
    return Places.of(comment.path(), comment.startLine(), comment.endLine());
  }
}
