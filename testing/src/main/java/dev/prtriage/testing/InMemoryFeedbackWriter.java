package dev.prtriage.testing;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.fake.Viewer;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Replies, resolves and reacts on an in-memory forge. */
record InMemoryFeedbackWriter(InMemoryForge forge, Viewer viewer) implements FeedbackWriter {
  @Override
  public Comment reply(PullRequest pullRequest, ReviewThread thread, String text) {
    return forge.write(
        Kind.REPLY,
        thread.root().id(),
        text,
        () ->
            InMemoryComments.comment(
                pullRequest, Source.Kind.THREAD, viewer.reply(find(pullRequest, thread), text)));
  }

  @Override
  public Comment comment(PullRequest pullRequest, String text) {
    InMemoryPullRequest pull = forge.find(pullRequest.ref());
    return forge.write(
        Kind.COMMENT,
        pull.toString(),
        text,
        () ->
            InMemoryComments.comment(
                pullRequest, Source.Kind.CONVERSATION, viewer.comment(pull.state(), text)));
  }

  @Override
  public Map<String, ForgeException> resolve(PullRequest pullRequest, List<ReviewThread> threads) {
    Map<String, ForgeException> failures = new LinkedHashMap<>();
    for (ReviewThread thread : threads) {
      try {
        forge.send(
            Kind.RESOLVE, thread.root().id(), "", () -> viewer.resolve(find(pullRequest, thread)));
      } catch (ForgeException e) {
        failures.put(thread.id(), e);
      }
    }
    return failures;
  }

  @Override
  public void unresolve(PullRequest pullRequest, ReviewThread thread) {
    forge.send(
        Kind.UNRESOLVE, thread.root().id(), "", () -> viewer.unresolve(find(pullRequest, thread)));
  }

  @Override
  public boolean react(PullRequest pullRequest, Comment comment, boolean helpful) {
    String thumb = helpful ? "+1" : "-1";
    return forge.locked(
        () -> {
          FakeComment found = find(pullRequest, comment);
          return !found.reactions.contains(new FakeComment.Reaction(viewer.login, thumb))
              && forge.write(Kind.REACT, comment.id(), thumb, () -> viewer.react(found, thumb));
        });
  }

  @Override
  public boolean minimize(PullRequest pullRequest, Comment comment) {
    forge.send(Kind.MINIMIZE, comment.id(), "", () -> viewer.minimize(find(pullRequest, comment)));
    return true;
  }

  @Override
  public void edit(PullRequest pullRequest, Comment comment, String text) {
    forge.send(Kind.EDIT_COMMENT, comment.id(), text, () -> viewer.edit(comment.id(), text));
  }

  @Override
  public void delete(PullRequest pullRequest, Comment comment) {
    if (forge.locked(
        () -> forge.state(pullRequest).allComments().anyMatch(each -> is(comment, each)))) {
      forge.send(Kind.DELETE_COMMENT, comment.id(), "", () -> viewer.delete(comment.id()));
    }
  }

  @Override
  public boolean containsCommit(PullRequest pullRequest, String commit) {
    return !commit.isEmpty()
        && forge.read(
            () ->
                forge.state(pullRequest).pushes.stream()
                    .anyMatch(push -> push.sha().startsWith(commit)));
  }

  @Override
  public Duration spacing() {
    return Duration.ZERO;
  }

  @Override
  public int maxCommentLength() {
    return 65_536;
  }

  private FakeThread find(PullRequest pullRequest, ReviewThread thread) {
    return forge.state(pullRequest).threads.stream()
        .filter(each -> is(thread.root(), each.root()))
        .findFirst()
        .orElseThrow();
  }

  private FakeComment find(PullRequest pullRequest, Comment comment) {
    return forge
        .state(pullRequest)
        .allComments()
        .filter(each -> is(comment, each))
        .findFirst()
        .orElseThrow();
  }

  private static boolean is(Comment read, FakeComment stored) {
    return read.id().equals(Long.toString(stored.id));
  }
}
