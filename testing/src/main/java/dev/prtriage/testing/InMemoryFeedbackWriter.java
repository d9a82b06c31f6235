package dev.prtriage.testing;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Replies, resolves and reacts on an in-memory forge. */
record InMemoryFeedbackWriter(InMemoryForge forge) implements FeedbackWriter {
  @Override
  public Comment reply(PullRequest pullRequest, ReviewThread thread, String text) {
    return forge.write(
        Kind.REPLY,
        thread.root().id(),
        text,
        () -> find(pullRequest, thread).add(InMemoryForge.VIEWER, text));
  }

  @Override
  public Comment comment(PullRequest pullRequest, String text) {
    InMemoryPullRequest pull = forge.find(pullRequest.ref());
    return forge.write(
        Kind.COMMENT, pull.toString(), text, () -> pull.addComment(InMemoryForge.VIEWER, text));
  }

  @Override
  public Map<String, ForgeException> resolve(PullRequest pullRequest, List<ReviewThread> threads) {
    Map<String, ForgeException> failures = new LinkedHashMap<>();
    for (ReviewThread thread : threads) {
      try {
        forge.write(
            Kind.RESOLVE, thread.root().id(), "", () -> find(pullRequest, thread).resolve());
      } catch (ForgeException e) {
        failures.put(thread.id(), e);
      }
    }
    return failures;
  }

  @Override
  public boolean react(PullRequest pullRequest, Comment comment, boolean helpful) {
    Set<String> reactions = forge.find(pullRequest.ref()).reactions;
    String thumb = helpful ? "+1" : "-1";
    String key = comment.id() + thumb;
    return forge.locked(
        () ->
            !reactions.contains(key)
                && forge.write(Kind.REACT, comment.id(), thumb, () -> reactions.add(key)));
  }

  @Override
  public boolean minimize(PullRequest pullRequest, Comment comment) {
    InMemoryPullRequest pull = forge.find(pullRequest.ref());
    UnaryOperator<Comment> collapse =
        each -> each.id().equals(comment.id()) ? each.toBuilder().minimized(true).build() : each;
    return forge.write(
        Kind.MINIMIZE,
        comment.id(),
        "",
        () -> {
          pull.commentLists().forEach(comments -> comments.replaceAll(collapse));
          return true;
        });
  }

  @Override
  public boolean containsCommit(PullRequest pullRequest, String commit) {
    return !commit.isEmpty()
        && forge.read(
            () ->
                forge.find(pullRequest.ref()).commits().stream()
                    .anyMatch(revision -> revision.id.startsWith(commit)));
  }

  @Override
  public Duration spacing() {
    return Duration.ZERO;
  }

  @Override
  public int maxCommentLength() {
    return 65_536;
  }

  private InMemoryThread find(PullRequest pullRequest, ReviewThread thread) {
    return forge.find(pullRequest.ref()).threads.stream()
        .filter(each -> each.comments.get(0).id().equals(thread.root().id()))
        .findFirst()
        .orElseThrow(
            () -> new ForgeException(ErrorCode.NOT_FOUND, thread.id() + " does not exist."));
  }
}
