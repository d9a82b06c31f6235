package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.workflow.reply.Journal;
import dev.prtriage.internal.workflow.reply.Writes;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Posts a plan's line comments and follow-up issues, each once. */
public final class CommentPoster {
  private static final String COMMENT = "comment";
  private static final String OPEN_ISSUE = "open_issue";
  private static final int LONGEST_QUOTE = 8000;

  private final Services services;
  private final CommentPlan plan;
  private final Snapshot now;
  private final PullRequest pull;
  private final Writes writes;
  private final Set<String> posted;

  private CommentPoster(Services services, CommentPlan plan, Snapshot now) {
    this.services = services;
    this.plan = plan;
    this.now = now;
    this.pull = now.pullRequest();
    this.writes = new Writes(services, pull.ref().repo(), ApplyOptions.defaults());
    this.posted = services.trust().keysIn(now);
  }

  public static Receipt apply(Services services, CommentPlan plan) {
    PrRef ref = plan.pullRequest().ref();
    Journal journal = new Journal(services.host(), ref.shortForm());
    Snapshot now;
    try {
      now = services.forges().open(ref.repo()).feedback().read(ref.number());
      Writes.requireOwnWritesVisible(now);
    } catch (ForgeException e) {
      return journal.aborted("read", e, plan.pullRequest());
    }
    CommentPoster poster = new CommentPoster(services, plan, now);
    plan.comments()
        .forEach(comment -> journal.attempt(place(comment), COMMENT, () -> poster.post(comment)));
    plan.followUps()
        .forEach(
            finding -> journal.attempt(finding.id(), OPEN_ISSUE, () -> poster.followUp(finding)));
    return journal.receipt(now.pullRequest());
  }

  private Outcome post(LineComment comment) {
    Marker marker = Marker.of(COMMENT, place(comment), comment.text());
    if (posted.contains(marker.key())) {
      return Outcome.of(place(comment), COMMENT, Result.ALREADY_DONE, "");
    }
    if (pull.state() != PullRequest.Lifecycle.OPEN) {
      throw new ForgeException(
          ErrorCode.CLOSED,
          "The pull request is " + pull.state() + ", so no thread is opened on it.");
    }
    if (!pull.headSha().equals(plan.pullRequest().headSha())) {
      throw new ForgeException(
          ErrorCode.HEAD_MOVED,
          "The head has moved, and the lines may have too. Make the plan again.");
    }
    LineComment safe =
        comment.toBuilder().text(OutgoingText.compose(comment.text(), List.of(marker))).build();
    String url =
        Creations.once(
            writes,
            session -> session.pullRequestWriter().comment(pull, safe),
            session ->
                Optional.of("").filter(unknown -> Writes.hasMarker(pull, marker).test(session)));
    return Outcome.of(place(comment), COMMENT, Result.DONE, url);
  }

  private Outcome followUp(Finding finding) {
    Optional<Comment> source = sourceOf(finding);
    if (source.isEmpty() || source.get().internal()) {
      return Outcome.of(
          finding.id(),
          OPEN_ISSUE,
          Result.SKIPPED,
          source.isEmpty()
              ? "Its comment is not on this pull request."
              : "Its comment is internal, and an issue would make it public.");
    }
    Marker marker = Marker.of(OPEN_ISSUE, Integer.toString(pull.ref().number()), finding.id());
    Function<ForgeSession, Optional<String>> find =
        session ->
            session
                .pullRequestWriter()
                .findOwnIssue(marker.toString(), source.get().createdAt().minusSeconds(1));
    Optional<String> existing = find.apply(services.forges().open(pull.ref().repo()));
    String title = Triggers.defuseMentions(PlainText.oneLine(finding.title()));
    String url =
        existing.orElseGet(
            () ->
                Creations.once(
                    writes,
                    session ->
                        session
                            .pullRequestWriter()
                            .openIssue(title, OutgoingText.compose(body(finding), List.of(marker))),
                    find));
    return Outcome.of(
        finding.id(), OPEN_ISSUE, existing.isPresent() ? Result.ALREADY_DONE : Result.DONE, url);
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

  private Optional<Comment> sourceOf(Finding finding) {
    return Stream.of(
            now.threads().stream().map(ReviewThread::root),
            now.reviews().stream(),
            now.conversation().stream())
        .flatMap(comments -> comments)
        .filter(
            comment ->
                comment.kind() == finding.source().kind()
                    && comment.id().equals(finding.source().commentId()))
        .findFirst();
  }

  private static String place(LineComment comment) {
    return Places.of(comment.path(), comment.startLine(), comment.endLine());
  }
}
