package dev.prtriage.testing;

import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Source;
import java.util.List;

/**
 * A review thread of an {@link InMemoryPullRequest}. After a push it follows its lines, or is
 * outdated if they changed.
 *
 * @since 0.2.0
 */
public final class InMemoryThread {
  private final InMemoryForge forge;
  private final FakeThread thread;

  InMemoryThread(InMemoryForge forge, FakeThread thread) {
    this.forge = forge;
    this.thread = thread;
  }

  /** Returns its first comment's id, as {@link Source#commentId()} and the writes give it. */
  public String id() {
    return forge.locked(() -> Long.toString(thread.root().id));
  }

  /** Adds someone's reply. */
  public InMemoryThread reply(String login, String body) {
    forge.locked(() -> thread.reply(login, body));
    return this;
  }

  /** Resolves it, as a person does on the site. */
  public InMemoryThread resolve() {
    forge.locked(() -> thread.resolved = true);
    return this;
  }

  /** Returns whether it is resolved. */
  public boolean isResolved() {
    return forge.locked(() -> thread.resolved);
  }

  /** Returns the text of each reply, oldest first. */
  public List<String> replies() {
    return forge.locked(() -> thread.replies().stream().map(reply -> reply.body).toList());
  }
}
