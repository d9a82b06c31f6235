package dev.prtriage.testing;

import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A review thread of an {@link InMemoryPullRequest}. After a push it follows its lines, or is
 * outdated if they changed.
 *
 * @since 0.2.0
 */
public final class InMemoryThread {
  private final InMemoryForge forge;
  private final InMemoryPullRequest pull;
  private final Revision reviewed;
  private final String path;
  private final int startLine;
  private final int endLine;
  final List<Comment> comments = new ArrayList<>();
  private boolean resolved;

  InMemoryThread(
      InMemoryForge forge, InMemoryPullRequest pull, String path, int startLine, int endLine) {
    this.forge = forge;
    this.pull = pull;
    this.reviewed = pull.head();
    this.path = path;
    this.startLine = startLine;
    this.endLine = endLine;
  }

  /** Returns its first comment's id, as {@link Source#commentId()} and the writes give it. */
  public String id() {
    return forge.locked(() -> comments.get(0).id());
  }

  /** Adds someone's reply. */
  public InMemoryThread reply(String login, String body) {
    forge.locked(() -> add(login, body));
    return this;
  }

  /** Resolves it, as a person does on the site. */
  public InMemoryThread resolve() {
    forge.locked(() -> resolved = true);
    return this;
  }

  /** Returns whether it is resolved. */
  public boolean isResolved() {
    return forge.locked(() -> resolved);
  }

  /** Returns the text of each reply, oldest first. */
  public List<String> replies() {
    return forge.locked(() -> comments.stream().skip(1).map(Comment::body).toList());
  }

  Comment add(String login, String body) {
    Comment comment = pull.newComment(Source.Kind.THREAD, login, body);
    comments.add(comment);
    return comment;
  }

  boolean isOn(String file) {
    return path.equals(file);
  }

  ReviewThread read() {
    return ReviewThread.builder()
        .id("thread-" + comments.get(0).id())
        .resolution(
            resolved ? ReviewThread.Resolution.RESOLVED : ReviewThread.Resolution.UNRESOLVED)
        .root(comments.get(0).toBuilder().commit(reviewed.id).anchor(anchor()).build())
        .replies(comments.subList(1, comments.size()))
        .build();
  }

  private Anchor anchor() {
    Anchor.Builder anchor =
        Anchor.builder().path(path).originalStartLine(startLine).originalEndLine(endLine);
    List<String> commented = reviewed.lines(path).subList(startLine - 1, endLine);
    List<String> now = pull.head().lines(path);
    return IntStream.rangeClosed(1, now.size() - commented.size() + 1)
        .filter(line -> now.subList(line - 1, line - 1 + commented.size()).equals(commented))
        .boxed()
        .min(Comparator.comparing(line -> Math.abs(line - startLine)))
        .map(line -> anchor.startLine(line).endLine(line + endLine - startLine))
        .orElseGet(() -> anchor.outdated(true))
        .build();
  }
}
