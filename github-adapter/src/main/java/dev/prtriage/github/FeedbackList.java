package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.json.JsonException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of the lists that hold a pull request's feedback. */
record FeedbackList<T>(
    String what,
    String restPath,
    String field,
    String filter,
    String operation,
    String nodeFields,
    Function<ApiJson, T> item) {
  static final FeedbackList<GraphQlComments.ThreadStart> THREADS =
      new FeedbackList<>(
          "review threads",
          "pulls/N/comments",
          "reviewThreads",
          "",
          "Threads",
          GraphQlComments.THREAD_FIELDS,
          GraphQlComments::thread);
  static final FeedbackList<ListedComment> REVIEWS =
      new FeedbackList<>(
          "reviews",
          "pulls/N/reviews",
          "reviews",
          "",
          "Reviews",
          GraphQlComments.REVIEW_FIELDS,
          GraphQlComments::review);
  static final FeedbackList<ListedComment> CONVERSATION =
      new FeedbackList<>(
          "conversation comments",
          "issues/N/comments",
          "comments",
          "",
          "Conversation",
          GraphQlComments.FIELDS,
          GraphQlComments::conversation);
  static final FeedbackList<GraphQlComments.CommitThread> ON_COMMITS =
      new FeedbackList<>(
          "comments on commits",
          "commits/SHA/comments",
          "timelineItems",
          ",itemTypes:[PULL_REQUEST_COMMIT_COMMENT_THREAD]",
          "CommitComments",
          GraphQlComments.COMMIT_THREAD_FIELDS,
          GraphQlComments::commitThread);

  /**
   * A token without access to the code is refused a comment's commit, and still sees the comment.
   */
  static boolean isHarmless(GraphQlAnswer.Problem problem) {
    return problem.isForbidden()
        && (problem.path().endsWith(".commit") || problem.path().endsWith(".originalCommit"));
  }

  String selection(String arguments) {
    return field
        + "("
        + arguments
        + filter
        + "){"
        + ConnectionPages.FIELDS
        + " nodes{"
        + nodeFields
        + "}}";
  }

  boolean holds(GraphQlAnswer.Problem problem) {
    return problem.isWithin("repository.pullRequest." + field);
  }

  /**
   * Returns its page from the first answer, or null if that has holes and must be asked for again.
   */
  ConnectionPages.@Nullable Page<T> firstPage(GraphQlAnswer answer, ApiJson pullRequest) {
    if (answer.problems().stream().anyMatch(problem -> holds(problem) && !isHarmless(problem))) {
      return null;
    }
    try {
      return ConnectionPages.Page.of(pullRequest.get(field), item, true);
    } catch (JsonException e) {
      return null;
    }
  }

  List<T> read(
      GitHubApi api, int number, ConnectionPages.@Nullable Page<T> first, SkippedSources skipped) {
    String document =
        "query "
            + operation
            + "($owner:String!,$name:String!,$number:Int!,"
            + ConnectionPages.PARAMETERS
            + "){repository(owner:$owner,name:$name){pullRequest(number:$number){"
            + selection(ConnectionPages.ARGUMENTS)
            + "}}}";
    ConnectionPages.Query<T> query =
        new ConnectionPages.Query<>(
            what,
            document,
            () -> api.variables(number),
            answer ->
                answer
                    .data(FeedbackList::isHarmless)
                    .get("repository")
                    .get("pullRequest")
                    .get(field),
            item);
    return new ConnectionPages<>(api, query).read(first, skipped);
  }
}
