package dev.prtriage.gitea;

import dev.prtriage.http.ApiJson;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;

/**
 * An entry of a pull request's list of reviews, which also holds unsent ones and requests for one.
 *
 * @param comment its body is as it was first sent
 * @param reviewer the account's login, or the name of a team that was asked
 * @param official whether it counts under the branch's rules
 * @param dismissed also true once the same account has given a later verdict
 */
record Review(
    Comment comment,
    String reviewer,
    String state,
    boolean official,
    boolean dismissed,
    boolean stale,
    int comments) {
  static final String APPROVED = "APPROVED";
  static final String REQUEST_CHANGES = "REQUEST_CHANGES";
  static final String COMMENT = "COMMENT";
  static final String UNSENT = "PENDING";
  static final String REQUESTED = "REQUEST_REVIEW";

  static Review of(ApiJson review) {
    Author author = GiteaApi.toAuthor(review.get("user"));
    String state = review.get("state").text();
    String commit = review.get("commit_id").text("");
    return new Review(
        Comment.builder()
            .id(review.get("id").text())
            .kind(Source.Kind.REVIEW)
            .author(author)
            .body(review.get("body").text(""))
            .url(review.get("html_url").text(""))
            .createdAt(review.get("submitted_at").instant())
            .commit(commit.isEmpty() ? null : commit)
            .reviewState(
                switch (state) {
                  case APPROVED -> Comment.ReviewState.APPROVED;
                  case REQUEST_CHANGES -> Comment.ReviewState.CHANGES_REQUESTED;
                  default -> Comment.ReviewState.COMMENTED;
                })
            .build(),
        review.get("team").get("name").text(author.login()),
        state,
        review.get("official").flag(false),
        review.get("dismissed").flag(false),
        review.get("stale").flag(false),
        review.get("comments_count").intValue(0));
  }

  long id() {
    return Long.parseLong(comment.id());
  }

  boolean is(String wanted) {
    return state.equals(wanted);
  }

  boolean isSent() {
    return !is(UNSENT) && !is(REQUESTED);
  }

  boolean isBy(String login) {
    return reviewer.equalsIgnoreCase(login);
  }
}
