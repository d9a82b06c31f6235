package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.ConversationComment;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Objects;

/** Posts a plan's line comments, text and verdict as one review, once. */
record ReviewPoster(Call call, CommentPlan plan, Snapshot now, CommentPoster comments) {
  void post(ReviewState wanted) {
    boolean own = now.pullRequest().author().equalsIgnoreCase(now.viewer());
    if (own && wanted != ReviewState.COMMENTED) {
      call.warn("The pull request is yours, so the review only comments.");
    }
    ReviewState verdict = own ? ReviewState.COMMENTED : wanted;
    String step =
        switch (verdict) {
          case APPROVED -> Step.APPROVE;
          case CHANGES_REQUESTED -> Step.REQUEST_CHANGES;
          default -> Step.REVIEW;
        };
    String subject = now.pullRequest().ref().shortForm();
    try {
      if (call.session().pullRequestWriter().reviewsHoldComments()) {
        call.note(postWhole(Write.of(subject, step, plan.pullRequest().headSha()), verdict));
      } else {
        postInParts(subject, step, verdict);
      }
    } catch (ForgeException e) {
      call.note(step, Outcome.Result.FAILED, e.failure().message());
    }
  }

  private Outcome postWhole(Write review, ReviewState verdict) {
    PullRequest pull = plan.pullRequest();
    List<LineComment> missing =
        plan.comments().stream().filter(one -> !comments.isPosted(one)).toList();
    boolean hasText = !plan.reviewText().isEmpty() && !holds(now, textMarker());
    if (missing.isEmpty() && !hasText && stands(verdict)) {
      return review.outcome(Outcome.Result.ALREADY_DONE, review.detail());
    }
    OperationRunner.requireReviewable(now, pull);
    // A forge wants a text. As news, this one is no finding for the next run.
    Marker marker =
        hasText
            ? textMarker()
            : Marker.ofNews(review.step(), pull.headSha(), Integer.toString(now.reviews().size()));
    String body =
        call.bodies()
            .compose(hasText ? plan.reviewText() : usualText(verdict, missing), List.of(marker));
    List<LineComment> marked = missing.stream().map(comments::marked).toList();
    call.requireFits(body);
    marked.forEach(comment -> call.requireFits(comment.text()));
    Outcome outcome =
        call.writeOnce(
            review.withText(body),
            session -> session.pullRequestWriter().review(pull, verdict, body, marked),
            session -> {
              Snapshot after = session.feedback().read(pull.ref().number());
              Writes.requireOwnWritesVisible(after);
              return holds(after, marker);
            });
    for (LineComment comment : marked) {
      Write part =
          Write.of(CommentPoster.place(comment), Step.COMMENT, "").withText(comment.text());
      call.note(call.write(part, part::done));
    }
    return outcome;
  }

  private static String usualText(ReviewState verdict, List<LineComment> comments) {
    if (!comments.isEmpty()) {
      return "This review has " + PlainText.count(comments.size(), "line comment") + ".";
    }
    return verdict == ReviewState.APPROVED ? "No changes are needed." : "See the open findings.";
  }

  private boolean stands(ReviewState verdict) {
    String viewer = Objects.requireNonNull(now.viewer());
    return verdict == ReviewState.COMMENTED
        || call.session().pullRequests().hasReview(plan.pullRequest(), viewer, verdict, "");
  }

  /** The verdict comes last, so that it never stands without its reasons. */
  private void postInParts(String subject, String step, ReviewState verdict) {
    String text = OutgoingText.safe(plan.reviewText());
    if (!text.isEmpty() && !call.trust().keysIn(now).contains(textMarker().key())) {
      OperationRunner.requireReviewable(now, plan.pullRequest());
    }
    boolean explained =
        comments.postEach()
            && (text.isEmpty()
                || new ConversationComment(call, subject, text, textMarker())
                    .post(now.pullRequest(), () -> now));
    if (explained && verdict != ReviewState.COMMENTED) {
      OperationRunner.submitVerdict(call, plan.pullRequest(), step, verdict);
    }
  }

  private Marker textMarker() {
    return Marker.ofOwnWords(plan.pullRequest().headSha(), Marker.digestOfWords(plan.reviewText()));
  }

  private static boolean holds(Snapshot snapshot, Marker marker) {
    return snapshot.reviews().stream()
        .flatMap(review -> Trust.OWN_ACCOUNT.markersIn(review, snapshot).stream())
        .anyMatch(one -> one.key().equals(marker.key()));
  }
}
