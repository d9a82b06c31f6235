package dev.prtriage.gitea;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import okhttp3.HttpUrl;

/** Reads the pull request and its lists, then each review's comments, then their files. */
record GiteaFeedbackReader(GiteaApi api) implements FeedbackReader {
  @Override
  public Snapshot read(int number) {
    Snapshot.Builder snapshot = Snapshot.builder().readAt(api.http().now());
    HttpUrl pullUrl = api.repoUrl("pulls", number);
    SkippedSources skipped = new SkippedSources();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Optional<Optional<String>>> account =
          reads.start(() -> skipped.attempt("the token's account", api::viewer));
      Supplier<Optional<Reviews>> listed =
          reads.start(() -> skipped.attempt("reviews", () -> Reviews.read(api, pullUrl)));
      Supplier<Optional<Timeline>> events =
          reads.start(() -> skipped.attempt("timeline", () -> Timeline.read(api, number)));
      Supplier<Optional<List<Comment>>> conversation =
          reads.start(() -> skipped.attempt("conversation", () -> conversation(number)));
      PullRequest pull = api.asMerged(api.readPull(number, api::toPullRequest));

      Reviews reviews = listed.get().orElse(new Reviews(List.of()));
      List<Review> sent = reviews.all().stream().filter(Review::isSent).toList();
      List<Review> withComments = sent.stream().filter(review -> review.comments() > 0).toList();
      Supplier<Optional<Boolean>> resolvable =
          withComments.isEmpty()
              ? Optional::empty
              : reads.start(
                  () ->
                      skipped.attempt(
                          "the server's calls", () -> api.has(ServerCalls.Call.RESOLVE)));
      List<InlineComment> onLines =
          api
              .http()
              .map(
                  withComments,
                  review -> skipped.attempt("review threads", () -> commentsOf(pullUrl, review)))
              .stream()
              .flatMap(Optional::stream)
              .flatMap(List::stream)
              .toList();
      Timeline timeline = events.get().orElse(new Timeline(List.of()));
      List<Comment> current = sent.stream().map(timeline::current).toList();
      Conversations conversations =
          new Conversations(onLines, one -> current.stream().anyMatch(one::cameWith));
      List<Conversations.Point> points = conversations.points();
      FollowedLines lines =
          FollowedLines.read(
              api,
              pull.headSha(),
              points.stream().map(Conversations.Point::first).toList(),
              skipped);

      String viewer = account.get().flatMap(login -> login).orElse(null);
      UnaryOperator<Comment> own =
          comment ->
              comment.toBuilder()
                  .byViewer(comment.author().login().equalsIgnoreCase(viewer))
                  .build();
      for (Conversations.Point point : points) {
        boolean canResolve = resolvable.get().orElse(false) && conversations.standsAlone(point);
        snapshot.addThreads(
            ReviewThread.builder()
                .id(canResolve ? point.first().comment().id() : "")
                .resolution(
                    conversations.isResolved(point)
                        ? ReviewThread.Resolution.RESOLVED
                        : ReviewThread.Resolution.UNRESOLVED)
                .root(own.apply(lines.placed(point.first())))
                .replies(point.replies().stream().map(InlineComment::comment).map(own).toList())
                .build());
      }
      return snapshot
          .pullRequest(pull)
          .viewer(viewer)
          .viewerHasPendingReview(
              viewer != null
                  && skipped
                      .attempt("your unsent review", () -> reviews.hasUnsent(api, pullUrl, viewer))
                      .orElse(true))
          .reviews(current.stream().map(own).toList())
          .conversation(conversation.get().orElse(List.of()).stream().map(own).toList())
          .skippedSources(skipped.list())
          .build();
    }
  }

  /** Only an admin may ask for another account's permission. Those who can be assigned may push. */
  @Override
  public boolean hasWriteAccess(Author author) {
    return api
        .unpaged(api.repoUrl("assignees"), "accounts that may push", GiteaApi::toAuthor)
        .stream()
        .anyMatch(writer -> writer.login().equalsIgnoreCase(author.login()));
  }

  /** This list comes with no total, so the review's own count shows whether it was cut. */
  private List<InlineComment> commentsOf(HttpUrl pullUrl, Review review) {
    List<InlineComment> comments = InlineComment.of(api, pullUrl, review);
    if (comments.size() >= review.comments()) {
      return comments;
    }
    // One may have been deleted since the review was counted, as a raced reply is.
    String name = "review " + review.id();
    Review now = api.read(Addresses.below(pullUrl, "reviews", review.id()), name, Review::of);
    return new GiteaApi.Page<>(comments, now.comments()).whole("comments of " + name);
  }

  private List<Comment> conversation(int number) {
    return api.unpaged(
        api.repoUrl("issues", number, "comments"),
        "comments",
        comment -> GiteaApi.toComment(comment, Source.Kind.CONVERSATION).build());
  }
}
