package dev.prtriage.github;

import dev.prtriage.http.ApiFields;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * A short cut through a very long list of reviews. Each reply makes an empty review, so they
 * outnumber the threads. REST gives their pages side by side, and GraphQL then adds what REST lacks
 * to the few that have text.
 */
record ParallelReviewReader(GitHubApi api, PullRequest pullRequest, @Nullable String viewer) {
  /** Up to here, following cursors from both ends takes no more round trips. */
  private static final int FEW = 700;

  private static final String BY_ID =
      "query ReviewsById($ids:[ID!]!){nodes(ids:$ids){...on PullRequestReview{"
          + GraphQlComments.REVIEW_FIELDS
          + "}}}";

  /** Returns empty if the list is too short to gain from this, or the read failed. */
  Optional<List<ListedComment>> read(int total) {
    return total <= FEW
        ? Optional.empty()
        : new SkippedSources().attempt(FeedbackList.REVIEWS.what(), () -> readAll(total));
  }

  private List<ListedComment> readAll(int total) {
    HttpUrl url = api.pullUrl(pullRequest, "reviews");
    Map<String, ListedComment> reviews = new LinkedHashMap<>();
    for (ListedComment listed :
        new RestPages<>(api.rest(), FeedbackList.REVIEWS.what(), url, RestComments::review)
            .readAll(total)) {
      Comment review = listed.comment();
      reviews.put(
          review.id(),
          new ListedComment(
              review.toBuilder().byViewer(review.author().login().equals(viewer)).build(),
              listed.pending()));
    }
    List<String> withText =
        ListedComment.sent(reviews.values()).stream()
            .filter(review -> !review.body().isEmpty())
            .map(Comment::handle)
            .toList();
    for (List<ListedComment> batch :
        api.rest().map(Lists.partition(withText, ConnectionPages.LARGEST), this::byId)) {
      batch.forEach(review -> reviews.put(review.comment().id(), review));
    }
    return List.copyOf(reviews.values());
  }

  private List<ListedComment> byId(List<String> ids) {
    return api.query(
        "read the reviews",
        BY_ID,
        new ApiFields().put("ids", ids),
        data -> data.get("nodes").items().stream().map(GraphQlComments::review).toList());
  }
}
