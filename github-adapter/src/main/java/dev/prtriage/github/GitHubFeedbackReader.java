package dev.prtriage.github;

import static dev.prtriage.github.FeedbackList.CONVERSATION;
import static dev.prtriage.github.FeedbackList.ON_COMMITS;
import static dev.prtriage.github.FeedbackList.REVIEWS;
import static dev.prtriage.github.FeedbackList.THREADS;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.github.ConnectionPages.Page;
import dev.prtriage.github.GraphQlComments.ThreadStart;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads feedback with a token: one query for a typical pull request, then any further pages side by
 * side.
 */
record GitHubFeedbackReader(GitHubApi api) implements FeedbackReader {
  private static final String FEEDBACK =
      "query Feedback($owner:String!,$name:String!,$number:Int!,$first:Int!){viewer{login} repository(owner:$owner,name:$name){nameWithOwner pullRequest(number:$number){"
          + String.join(
              " ",
              PullRequests.FIELDS,
              THREADS.selection("first:$first"),
              REVIEWS.selection("first:$first"),
              CONVERSATION.selection("first:$first"),
              // They are rare, and a full page would double the cost in points.
              ON_COMMITS.selection("first:20"))
          + "}}}";
  private static final String REPLIES =
      "query Replies($thread:ID!,"
          + ConnectionPages.PARAMETERS
          + "){node(id:$thread){...on PullRequestReviewThread{comments("
          + ConnectionPages.ARGUMENTS
          + "){"
          + ConnectionPages.FIELDS
          + " nodes{"
          + GraphQlComments.REPLY_FIELDS
          + "}}}}}";

  private record Start(
      PullRequest pullRequest,
      @Nullable String viewer,
      @Nullable Page<ThreadStart> threads,
      @Nullable Page<ListedComment> reviews,
      @Nullable Page<ListedComment> conversation,
      @Nullable Page<GraphQlComments.CommitThread> onCommits) {}

  /** The threads that others can see, and all inline comments, unsent ones too. */
  private record Inline(List<ReviewThread> threads, List<ListedComment> comments) {}

  @Override
  public Snapshot read(int number) {
    Instant readAt = api.rest().now();
    Start start = start(number);
    SkippedSources skipped = new SkippedSources();
    try (ParallelReads tasks = new ParallelReads()) {
      Supplier<List<ListedComment>> moreReviews = tasks.start(() -> reviews(start, skipped));
      Supplier<List<ListedComment>> moreConversation =
          tasks.start(() -> CONVERSATION.read(api, number, start.conversation(), skipped));
      Inline inline = complete(THREADS.read(api, number, start.threads(), skipped), skipped);
      List<ListedComment> reviews = moreReviews.get();
      List<ListedComment> conversation = moreConversation.get();
      // Where threads are already known to be missing, the counts tell nothing.
      List<ReviewThread> unlisted =
          skipped.list().isEmpty()
              ? new UnlistedComments(api, start.pullRequest())
                  .read(inline.comments(), reviews, skipped)
              : List.of();
      return Snapshot.builder()
          .readAt(readAt)
          .pullRequest(start.pullRequest())
          .viewer(start.viewer())
          .viewerHasPendingReview(reviews.stream().anyMatch(ListedComment::pending))
          .threads(inline.threads())
          .addAllThreads(unlisted)
          .reviews(ListedComment.sent(reviews))
          .conversation(withCommitComments(ListedComment.sent(conversation), start, skipped))
          .skippedSources(skipped.list())
          .build();
    }
  }

  private Start start(int number) {
    String action = "read " + api.repo().pullRequest(number).shortForm();
    return api.query(
        failures ->
            api.graphQl(
                action,
                FEEDBACK,
                api.variables(number)
                    .put("first", ConnectionPages.smaller(ConnectionPages.LARGEST, failures))),
        answer -> {
          ApiJson data =
              answer.data(
                  problem ->
                      THREADS.holds(problem)
                          || REVIEWS.holds(problem)
                          || CONVERSATION.holds(problem)
                          || ON_COMMITS.holds(problem)
                          || (problem.isWithin("viewer") && problem.isForbidden()));
          ApiJson pull = data.get("repository").get("pullRequest");
          if (!pull.isPresent()) {
            answer.data(); // An error inside a list can blank all of the pull request.
          }
          return new Start(
              PullRequests.fromGraphQl(api.repo(), data.get("repository")),
              data.get("viewer").get("login").textOrNull(),
              THREADS.firstPage(answer, pull),
              REVIEWS.firstPage(answer, pull),
              CONVERSATION.firstPage(answer, pull),
              ON_COMMITS.firstPage(answer, pull));
        });
  }

  private List<Comment> withCommitComments(
      List<Comment> conversation, Start start, SkippedSources skipped) {
    List<GraphQlComments.CommitThread> threads =
        ON_COMMITS.read(api, start.pullRequest().ref().number(), start.onCommits(), skipped);
    if (threads.stream().anyMatch(GraphQlComments.CommitThread::cut)) {
      skipped.add(
          ON_COMMITS.what(),
          "One place of a commit has more than 100 comments. Read the rest on GitHub.");
    }
    return threads.isEmpty()
        ? conversation
        : Stream.concat(
                conversation.stream(),
                threads.stream().flatMap(thread -> thread.comments().stream()))
            .sorted(Comparator.comparing(Comment::createdAt))
            .toList();
  }

  private List<ListedComment> reviews(Start start, SkippedSources skipped) {
    Page<ListedComment> first = start.reviews();
    return Optional.ofNullable(first)
        .flatMap(
            page ->
                new ParallelReviewReader(api, start.pullRequest(), start.viewer())
                    .read(page.total()))
        .orElseGet(() -> REVIEWS.read(api, start.pullRequest().ref().number(), first, skipped));
  }

  /** Reads the further replies of the few threads that have any. */
  private Inline complete(List<ThreadStart> starts, SkippedSources skipped) {
    List<ThreadStart> unfinished =
        starts.stream().filter(thread -> thread.comments().cursor() != null).toList();
    Iterator<List<ListedComment>> finished =
        api.rest().map(unfinished, thread -> allComments(thread, skipped)).iterator();
    Inline inline = new Inline(new ArrayList<>(), new ArrayList<>());
    for (ThreadStart thread : starts) {
      Collection<ListedComment> entries =
          thread.comments().cursor() != null ? finished.next() : thread.comments().items().values();
      inline.comments().addAll(entries);
      thread.with(entries).ifPresent(inline.threads()::add);
    }
    return inline;
  }

  private List<ListedComment> allComments(ThreadStart thread, SkippedSources skipped) {
    ConnectionPages.Query<ListedComment> query =
        new ConnectionPages.Query<>(
            "replies in thread " + thread.id(),
            REPLIES,
            () -> new ApiFields().put("thread", thread.id()),
            answer -> answer.data(FeedbackList::isHarmless).get("node").get("comments"),
            GraphQlComments::reply);
    return new ConnectionPages<>(api, query).read(thread.comments(), skipped);
  }

  @Override
  public boolean hasWriteAccess(Author author) {
    // 404: no such collaborator. 403: this token may not know.
    ApiRequest request =
        ApiRequest.get(
                api.url("collaborators", author.login(), "permission"),
                "look up " + author.login() + "'s access")
            .tolerating(403, 404);
    return api.rest()
        .read(
            request,
            response ->
                response.isSuccessful()
                    && Set.of("admin", "maintain", "write")
                        .contains(response.json().get("permission").text()));
  }
}
