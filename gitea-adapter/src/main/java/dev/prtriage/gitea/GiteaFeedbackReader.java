package dev.prtriage.gitea;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import okhttp3.HttpUrl;

/** Reads the pull request and its lists, then each review's comments, then the files that moved. */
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
      PullRequest pull = api.readPull(number, api::toPullRequest);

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
      List<List<InlineComment>> conversations =
          Conversations.of(
              api
                  .http()
                  .map(
                      withComments,
                      review ->
                          skipped.attempt(
                              "review threads", () -> InlineComment.of(api, pullUrl, review)))
                  .stream()
                  .flatMap(Optional::stream)
                  .flatMap(List::stream));
      Map<RepoPath, FileContent> files = filesToFollow(pull, conversations, skipped);

      String viewer = account.get().flatMap(login -> login).orElse(null);
      UnaryOperator<Comment> own =
          comment ->
              comment.toBuilder()
                  .byViewer(comment.author().login().equalsIgnoreCase(viewer))
                  .build();
      for (List<InlineComment> comments : conversations) {
        InlineComment first = comments.get(0);
        snapshot.addThreads(
            ReviewThread.builder()
                .id(resolvable.get().orElse(false) ? first.comment().id() : "")
                .resolution(
                    first.resolved()
                        ? ReviewThread.Resolution.RESOLVED
                        : ReviewThread.Resolution.UNRESOLVED)
                .root(
                    own.apply(
                        first.comment().toBuilder().anchor(follow(first, pull, files)).build()))
                .replies(comments.stream().skip(1).map(InlineComment::comment).map(own).toList())
                .build());
      }
      Timeline timeline = events.get().orElse(new Timeline(List.of()));
      return snapshot
          .pullRequest(pull)
          .viewer(viewer)
          .viewerHasPendingReview(
              viewer != null
                  && skipped
                      .attempt("your unsent review", () -> reviews.hasUnsent(api, pullUrl, viewer))
                      .orElse(true))
          .reviews(sent.stream().map(timeline::current).map(own).toList())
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

  private List<Comment> conversation(int number) {
    return api.unpaged(
        api.repoUrl("issues", number, "comments"),
        "comments",
        comment -> GiteaApi.toComment(comment, Source.Kind.CONVERSATION).build());
  }

  /** Reads, at both commits, each file that was commented on before the last push. */
  private Map<RepoPath, FileContent> filesToFollow(
      PullRequest pull, List<List<InlineComment>> conversations, SkippedSources skipped) {
    Set<RepoPath> wanted = new LinkedHashSet<>();
    for (List<InlineComment> comments : conversations) {
      InlineComment first = comments.get(0);
      if (isOnNewLine(first.anchor()) && !reviewed(first).commit().equals(pull.headSha())) {
        wanted.add(reviewed(first));
        wanted.add(new RepoPath(pull.headSha(), first.anchor().path()));
      }
    }
    return new FileBatches(api).read(wanted, skipped);
  }

  private static Anchor follow(
      InlineComment first, PullRequest pull, Map<RepoPath, FileContent> files) {
    Anchor anchor = first.anchor();
    if (!isOnNewLine(anchor)) {
      return anchor;
    }
    if (reviewed(first).commit().equals(pull.headSha())) {
      return anchor.toBuilder()
          .startLine(anchor.originalStartLine())
          .endLine(anchor.originalEndLine())
          .build();
    }
    return anchor.followed(
        files.getOrDefault(reviewed(first), RepoFiles.MISSING),
        files.getOrDefault(new RepoPath(pull.headSha(), anchor.path()), RepoFiles.MISSING));
  }

  private static boolean isOnNewLine(Anchor anchor) {
    return !anchor.oldSide() && anchor.originalEndLine() != null;
  }

  private static RepoPath reviewed(InlineComment one) {
    return new RepoPath(
        Objects.requireNonNullElse(one.comment().commit(), ""), one.anchor().path());
  }
}
