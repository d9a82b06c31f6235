package dev.prtriage.github;

import static dev.prtriage.github.FeedbackList.CONVERSATION;
import static dev.prtriage.github.FeedbackList.REVIEWS;
import static dev.prtriage.github.FeedbackList.THREADS;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import okhttp3.HttpUrl;

/**
 * Reads a public pull request over REST, since GraphQL needs a token. REST does not show what is
 * resolved.
 */
record AnonymousFeedbackReader(GitHubApi api) implements FeedbackReader {
  static final String RESOLVED_STATE = "resolved state";

  @Override
  public Snapshot read(int number) {
    Instant readAt = api.rest().now();
    SkippedSources skipped = new SkippedSources();
    skipped.add(
        RESOLVED_STATE,
        "Without a token GitHub does not show which threads are resolved, so all count as open. "
            + GitHubDialect.NO_TOKEN);
    try (ParallelReads tasks = new ParallelReads()) {
      Supplier<List<RestComments.Inline>> inline =
          tasks.start(() -> list(THREADS, number, RestComments::inline, skipped));
      Supplier<List<ListedComment>> reviews =
          tasks.start(() -> list(REVIEWS, number, RestComments::review, skipped));
      Supplier<List<Comment>> conversation =
          tasks.start(() -> list(CONVERSATION, number, RestComments::conversation, skipped));
      return Snapshot.builder()
          .readAt(readAt)
          .pullRequest(
              api.get(
                  "read " + api.repo().pullRequest(number).shortForm(),
                  api.url("pulls", number),
                  pull -> PullRequests.fromRest(api.repo(), pull)))
          .threads(RestComments.threads(inline.get(), reviews.get()))
          .reviews(ListedComment.sent(reviews.get()))
          .conversation(conversation.get())
          .skippedSources(skipped.list())
          .build();
    }
  }

  /** A comment that is added while pages are read can stand on two of them. */
  private <T> List<T> list(
      FeedbackList<?> list, int number, Function<ApiJson, T> item, SkippedSources skipped) {
    HttpUrl url =
        api.url((Object[]) list.restPath().replace("N", Integer.toString(number)).split("/", 0));
    return skipped
        .attempt(list.what(), () -> api.list(list.what(), url, item).stream().distinct().toList())
        .orElse(List.of());
  }
}
