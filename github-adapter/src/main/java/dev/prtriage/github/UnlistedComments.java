package dev.prtriage.github;

import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ReviewThread;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;

/**
 * Finds the rare inline comment that REST lists and no GraphQL thread holds. It shows as a review
 * that counts more comments than the threads have of it, so a usual run reads nothing more.
 */
record UnlistedComments(GitHubApi api, PullRequest pullRequest) {
  /** Takes the comments of all threads, and returns the threads that they lack. */
  List<ReviewThread> read(
      List<ListedComment> inThreads, List<ListedComment> reviews, SkippedSources skipped) {
    if (!someAreMissing(inThreads, reviews)) {
      return List.of();
    }
    HttpUrl url = api.pullUrl(pullRequest, "comments");
    List<RestComments.Inline> all =
        skipped
            .attempt(
                "inline comments outside threads",
                () -> api.list("inline comments", url, RestComments::inline))
            .orElse(List.of());
    Set<String> known =
        inThreads.stream().map(listed -> listed.comment().id()).collect(Collectors.toSet());
    return RestComments.threads(all, reviews).stream()
        .filter(thread -> !known.contains(thread.root().id()))
        .toList();
  }

  private static boolean someAreMissing(
      List<ListedComment> inThreads, List<ListedComment> reviews) {
    Map<String, Integer> seen = new HashMap<>();
    for (ListedComment listed : inThreads) {
      seen.merge(Objects.requireNonNullElse(listed.comment().reviewId(), ""), 1, Integer::sum);
    }
    return reviews.stream()
        .anyMatch(
            review ->
                !review.pending()
                    && review.inlineCount() > seen.getOrDefault(review.comment().id(), 0));
  }
}
