package dev.prtriage.gitea;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * A comment on a line. Gitea has no threads, and never moves a comment's line.
 *
 * @param comment its anchor has the original line only, and its handle is {@link #replyTo}
 */
record InlineComment(Comment comment, Anchor anchor, boolean resolved) {
  /** Gitea knows only a reply's place, so this last line ties it to the comment that it answers. */
  private static final Pattern TIE =
      Pattern.compile("\n\n<!-- pr-triage:reply-to (\\d{1,18}) -->\\s*+\\z");

  /** Reads a review's comments. A browser's reply is among those of the review that it answers. */
  static List<InlineComment> of(GiteaApi api, HttpUrl pullUrl, Review review) {
    return api.unpaged(
        Addresses.below(pullUrl, "reviews", review.id(), "comments"),
        "comments of review " + review.id(),
        json -> of(json, review.comment().commit()));
  }

  /** Takes the review's commit. The comment's own is the one that last changed its line. */
  static InlineComment of(ApiJson json, @Nullable String commit) {
    int newLine = json.get("position").intValue(0);
    int oldLine = json.get("original_position").intValue(0);
    Integer line = newLine > 0 || oldLine > 0 ? Math.max(newLine, oldLine) : null;
    String body = json.get("body").text("");
    Matcher tie = TIE.matcher(body);
    boolean tied = tie.find();
    return new InlineComment(
        GiteaApi.toComment(json, Source.Kind.THREAD)
            .body(tied ? body.substring(0, tie.start()) : body)
            .handle(tied ? tie.group(1) : "")
            .commit(commit)
            .reviewId(json.get("pull_request_review_id").textOrNull())
            .build(),
        Anchor.builder()
            .path(json.get("path").text(""))
            .originalStartLine(line)
            .originalEndLine(line)
            .oldSide(oldLine > 0)
            .diffHunk(json.get("diff_hunk").text(""))
            .build(),
        json.get("resolver").isPresent());
  }

  /** Returns the text of a comment that answers another, or as it is if the id is "". */
  static String tied(String text, String replyTo) {
    return replyTo.isEmpty() ? text : text + "\n\n<!-- pr-triage:reply-to " + replyTo + " -->";
  }

  /** Returns the fields of a new comment at a place. */
  static ApiFields fields(Anchor at, String text) {
    return new ApiFields()
        .put("path", at.path())
        .put(
            at.oldSide() ? "old_position" : "new_position",
            Objects.requireNonNullElse(at.originalEndLine(), 0))
        .put("body", text);
  }

  /** Posts a comment as a review of its own, and returns it. */
  static Comment post(
      GiteaApi api, PullRequest pull, Anchor at, String text, String replyTo, String action) {
    ApiFields comments = new ApiFields().put("comments", List.of(fields(at, tied(text, replyTo))));
    Review review = Reviews.submit(api, pull, Review.COMMENT, comments, action);
    try {
      // The answer lacks the comment's id, and two reviews that are sent at once become one.
      return of(api, api.pullUrl(pull), review).stream()
          .filter(one -> one.comment.body().equals(text) && one.replyTo().equals(replyTo))
          .max(Comparator.comparingLong(InlineComment::id))
          .map(one -> one.comment.toBuilder().byViewer(true).build())
          .orElseThrow(
              () ->
                  new ForgeException(ErrorCode.BAD_RESPONSE, "The new review lacks its comment."));
    } catch (ForgeException e) {
      throw ForgeException.outcomeUnknown(
          e.code(), "Could not " + action + " for certain. " + e.getMessage(), e);
    }
  }

  /** Returns whether it was sent as a part of this review. */
  boolean cameWith(Comment review) {
    return review.id().equals(comment.reviewId())
        && review.author().equals(comment.author())
        && !comment.createdAt().isAfter(review.createdAt());
  }

  long id() {
    return Long.parseLong(comment.id());
  }

  /** Returns the id of the comment that it is tied to, or "". */
  String replyTo() {
    return comment.handle();
  }
}
