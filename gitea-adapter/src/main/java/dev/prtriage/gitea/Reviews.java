package dev.prtriage.gitea;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.PageGuard;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** A pull request's reviews, oldest first, and where they leave each reviewer. */
record Reviews(List<Review> all) {
  private static final String WHAT = "reviews";

  /**
   * Reads the whole list at once. Its total also counts other people's unsent reviews, so only
   * paging tells whether a shorter answer was cut. A page may then be empty without being the last.
   */
  static Reviews read(GiteaApi api, HttpUrl pullUrl) {
    HttpUrl url = Addresses.below(pullUrl, WHAT);
    GiteaApi.Page<Review> first = api.page(url, WHAT, json -> json.each(Review::of));
    Map<Long, Review> byId = new TreeMap<>();
    first.items().forEach(review -> byId.put(review.id(), review));
    if (byId.size() < first.total()) {
      int size =
          api.read(
              api.http().url("settings", "api"),
              "the server's limits",
              limits -> Math.max(1, limits.get("max_response_items").intValue()));
      long pages = (first.total() + size - 1) / size;
      new PageGuard(WHAT).expectPages(pages);
      for (int page = 1; page <= pages; page++) {
        api.page(
                Addresses.withQuery(url, "page", page, "limit", size),
                WHAT,
                json -> json.each(Review::of))
            .items()
            .forEach(review -> byId.put(review.id(), review));
      }
    }
    return new Reviews(List.copyOf(byId.values()));
  }

  /** Returns each account's last verdict, unless it was dismissed. A comment is no verdict. */
  List<Review> verdicts() {
    return lastOfEach(review -> review.is(Review.APPROVED) || review.is(Review.REQUEST_CHANGES))
        .filter(review -> !review.dismissed())
        .toList();
  }

  /** Counts one that is no longer official, as it becomes when its writer is asked again. */
  List<String> objectors() {
    return verdicts().stream()
        .filter(review -> review.is(Review.REQUEST_CHANGES))
        .map(Review::reviewer)
        .toList();
  }

  /** The pull request's own list of requested reviewers keeps those who have answered. */
  List<Review> awaited() {
    return lastOfEach(review -> !review.is(Review.UNSENT))
        .filter(review -> review.is(Review.REQUESTED))
        .toList();
  }

  /**
   * Returns whether the account has begun a review of its own. Gitea makes a reply in two steps, so
   * a review that holds only our replies is one that is on its way, or was cut off.
   */
  boolean hasUnsent(GiteaApi api, HttpUrl pullUrl, String login) {
    return all.stream()
        .filter(review -> review.is(Review.UNSENT) && review.isBy(login))
        .anyMatch(
            review ->
                !review.comment().body().isBlank()
                    || InlineComment.of(api, pullUrl, review).stream()
                        .anyMatch(comment -> comment.replyTo().isEmpty()));
  }

  /** Submits a review. Gitea would send the account's unsent one with it, so that is refused. */
  static Review submit(
      GiteaApi api, PullRequest pull, String event, ApiFields fields, String action) {
    HttpUrl pullUrl = api.pullUrl(pull);
    Reviews now = read(api, pullUrl);
    if (now.all.stream().anyMatch(review -> review.is(Review.UNSENT))
        && now.hasUnsent(api, pullUrl, api.viewer().orElse(""))) {
      throw new ForgeException(
          ErrorCode.PENDING_REVIEW,
          "Could not "
              + action
              + ": your account has an unsent review here, which Gitea would publish with it. Submit or discard it first.");
    }
    return api.write(
        "POST",
        api.pullUrl(pull, WHAT),
        fields.put("event", event).put("commit_id", pull.headSha()),
        action,
        Review::of);
  }

  private Stream<Review> lastOfEach(Predicate<Review> counts) {
    Map<String, Review> last = new LinkedHashMap<>();
    all.stream().filter(counts).forEach(review -> last.put(review.reviewer(), review));
    return last.values().stream();
  }
}
