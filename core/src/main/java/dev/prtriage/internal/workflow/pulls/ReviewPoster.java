package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Discussion;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.ProposedReview;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Posts a review's line comments, text and verdict, once. */
public final class ReviewPoster {
  private final Call call;
  private final ProposedReview review;
  private final PullRequest pull;
  private final Snapshot now;
  private final Discussion before;
  private final ReviewState verdict;
  private final Write whole;

  private ReviewPoster(Call call, ProposedReview review, Snapshot now) {
    this.call = call;
    this.review = review;
    this.pull = review.result().pullRequest();
    this.now = now;
    this.before = Discussion.of(now, call.trust());
    this.verdict = allowedVerdict();
    String step =
        switch (verdict) {
          case APPROVED -> Step.APPROVE;
          case CHANGES_REQUESTED -> Step.REQUEST_CHANGES;
          default -> Step.REVIEW;
        };
    this.whole = Write.of(now.pullRequest().ref().shortForm(), step, pull.headSha());
  }

  public static Receipt run(Call call, ProposedReview review) {
    PullRequest seen = review.result().pullRequest();
    Failure error = review.error();
    if (error != null) {
      return call.failed(error, seen);
    }
    Snapshot now;
    try {
      now = call.readWhole(seen);
    } catch (ForgeException e) {
      return call.failedAt(Step.READ, e, seen);
    }
    call.follow(now.pullRequest().ref());
    new ReviewPoster(call, review, now).post();
    return call.receipt(now.pullRequest());
  }

  private ReviewState allowedVerdict() {
    if (review.verdict() == ProposedReview.Conclusion.NOTES) {
      return ReviewState.COMMENTED;
    }
    if (now.pullRequest().author().equalsIgnoreCase(now.viewer())) {
      call.warn("The pull request is yours, so the review only comments.");
      return ReviewState.COMMENTED;
    }
    return review.verdict() == ProposedReview.Conclusion.APPROVE
        ? ReviewState.APPROVED
        : ReviewState.CHANGES_REQUESTED;
  }

  private void post() {
    List<LineComment> missing =
        review.comments().stream()
            .filter(comment -> !before.has(CommentPoster.markerOf(comment)))
            .map(this::marked)
            .toList();
    boolean lacksText = !review.text().isBlank() && !before.has(textMarker());
    try {
      if (missing.isEmpty() && !lacksText && stands()) {
        call.note(whole.alreadyDone());
        return;
      }
      OperationRunner.requireReviewable(now, pull);
      if (hasRival(now)) {
        throw new ForgeException(
            ErrorCode.CONFLICT,
            "Your account has posted other points since this review was proposed, and it may repeat them. Review again.");
      }
      if (call.session().pullRequestWriter().reviewsHoldComments()) {
        postWhole(missing, lacksText);
      } else {
        postInParts(missing, lacksText);
      }
    } catch (ForgeException e) {
      call.note(whole.step(), Result.FAILED, e.failure().message());
    }
    if (call.hasSent()) {
      withdrawCopies();
    }
  }

  private void postWhole(List<LineComment> comments, boolean withText) {
    // A forge wants a text. As news, the usual one is no finding for the next run.
    Marker marker =
        withText
            ? textMarker()
            : Marker.ofNews(whole.step(), pull.headSha(), Integer.toString(now.reviews().size()));
    String body =
        call.bodies().compose(withText ? review.text() : usualText(comments), List.of(marker));
    call.requireFits(body);
    comments.forEach(comment -> call.requireFits(comment.text()));
    Outcome outcome =
        call.writeOnce(
            whole.withText(body),
            session -> session.pullRequestWriter().review(pull, verdict, body, comments),
            Writes.hasMarker(pull, marker));
    for (LineComment comment : comments) {
      call.note(call.write(writeOf(comment), writeOf(comment)::done));
    }
    call.note(outcome);
  }

  /** The verdict comes last, so that it never stands without its reasons. */
  private void postInParts(List<LineComment> comments, boolean withText) {
    PostedComments posted = new PostedComments(call);
    boolean explained = true;
    for (LineComment comment : comments) {
      Write write = writeOf(comment);
      explained &= call.attempt(write, () -> posted.lineComment(now.pullRequest(), write, comment));
    }
    if (explained && withText) {
      String body = call.bodies().compose(review.text(), List.of(textMarker()));
      Write write = new Write(whole.subjects(), Step.COMMENT, pull.url(), body);
      explained = call.attempt(write, () -> posted.comment(now.pullRequest(), write, null));
    }
    if (explained && verdict != ReviewState.COMMENTED) {
      OperationRunner.submitVerdict(call, pull, whole, verdict);
    }
  }

  /** Two calls can both find the review missing. Whichever sees both deletes the later copies. */
  private void withdrawCopies() {
    try {
      Snapshot last = call.readWhole(pull);
      Discussion after = Discussion.of(last, Trust.OWN_ACCOUNT);
      markers().forEach(marker -> OwnCommentEditor.deleteCopies(call, after, marker));
      if (hasRival(last) || ownReviewsIn(last) > ownReviewsIn(now) + 1) {
        call.warn(
            "Your account posted another review at the same moment. Identical comments were deleted, but a submitted review stays, and so do points in other words.");
      }
    } catch (ForgeException e) {
      PostedComments.noteUnconfirmed(call, e);
    }
  }

  /** Whether the account has made points that are not this review's, and that it has not seen. */
  private boolean hasRival(Snapshot snapshot) {
    Set<String> keys = pointsIn(snapshot);
    keys.removeAll(pointsIn(Objects.requireNonNullElse(review.result().snapshot(), now)));
    markers().forEach(marker -> keys.remove(marker.key()));
    return !keys.isEmpty();
  }

  /** Returns the keys of the account's line comments and own words, and not of answers or news. */
  private static Set<String> pointsIn(Snapshot snapshot) {
    return SnapshotIndex.openingComments(snapshot)
        .flatMap(
            comment ->
                Trust.OWN_ACCOUNT.markersIn(comment, snapshot).stream()
                    .filter(
                        marker -> comment.kind() == Source.Kind.THREAD || marker.marksOwnWords()))
        .map(Marker::key)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static long ownReviewsIn(Snapshot snapshot) {
    return snapshot.reviews().stream()
        .filter(one -> !Trust.OWN_ACCOUNT.markersIn(one, snapshot).isEmpty())
        .count();
  }

  private boolean stands() {
    String viewer = Objects.requireNonNull(now.viewer());
    return verdict == ReviewState.COMMENTED
        || call.session().pullRequests().hasReview(pull, viewer, verdict, "");
  }

  private String usualText(List<LineComment> comments) {
    if (!comments.isEmpty()) {
      return "This review has " + PlainText.count(comments.size(), "line comment") + ".";
    }
    return verdict == ReviewState.APPROVED ? "No changes are needed." : "See the open findings.";
  }

  /** A reviewer's words are not the caller's own, so they are never posted verbatim. */
  private LineComment marked(LineComment comment) {
    String body = call.bodies().compose(comment.text(), List.of(CommentPoster.markerOf(comment)));
    return comment.toBuilder().text(body).build();
  }

  private static Write writeOf(LineComment marked) {
    return Write.of(CommentPoster.place(marked), Step.COMMENT, "").withText(marked.text());
  }

  private Stream<Marker> markers() {
    return Stream.concat(
        review.comments().stream().map(CommentPoster::markerOf), Stream.of(textMarker()));
  }

  private Marker textMarker() {
    return Marker.ofOwnWords(pull.headSha(), Marker.digestOfWords(review.text()));
  }
}
