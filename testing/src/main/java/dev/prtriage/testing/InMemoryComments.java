package dev.prtriage.testing;

import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;

/** Shows the fake's comments and threads as an adapter gives them. */
final class InMemoryComments {
  private InMemoryComments() {}

  static Author author(String login) {
    return new Author(login, login.endsWith("[bot]") ? Author.Kind.BOT : Author.Kind.PERSON);
  }

  static Comment comment(PullRequest pull, Source.Kind kind, FakeComment comment) {
    return Comment.builder()
        .id(Long.toString(comment.id))
        .kind(kind)
        .author(author(comment.author))
        .body(comment.body)
        .url(pull.url() + "#comment-" + comment.id)
        .createdAt(comment.createdAt)
        .editedAt(comment.editedAt)
        .byViewer(comment.author.equals(InMemoryForge.VIEWER))
        .commit(comment.commit)
        .reviewState(comment.verdict)
        .minimized(comment.minimized)
        .build();
  }

  static List<Comment> comments(PullRequest pull, Source.Kind kind, List<FakeComment> comments) {
    return comments.stream().map(comment -> comment(pull, kind, comment)).toList();
  }

  static ReviewThread thread(PullRequest pull, FakeThread thread) {
    Anchor anchor =
        Anchor.builder()
            .path(thread.path)
            .originalStartLine(thread.originalStartLine)
            .originalEndLine(thread.originalEndLine)
            .startLine(thread.outdated ? null : thread.startLine)
            .endLine(thread.outdated ? null : thread.endLine)
            .outdated(thread.outdated)
            .build();
    return ReviewThread.builder()
        .id("thread-" + thread.root().id)
        .resolution(
            thread.resolved ? ReviewThread.Resolution.RESOLVED : ReviewThread.Resolution.UNRESOLVED)
        .root(comment(pull, Source.Kind.THREAD, thread.root()).toBuilder().anchor(anchor).build())
        .replies(comments(pull, Source.Kind.THREAD, thread.replies()))
        .build();
  }
}
