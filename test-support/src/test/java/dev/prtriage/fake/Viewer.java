package dev.prtriage.fake;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** The token's account. Routes write through it, so that every write is logged. */
public final class Viewer {
  public String login = "triage-user";

  /** Without it, the account may comment and react but not resolve, label or merge. */
  public boolean mayWrite = true;

  final List<FakeWrite> writes = new CopyOnWriteArrayList<>();
  private final FakeRepository repository;

  Viewer(FakeRepository repository) {
    this.repository = repository;
  }

  public FakeComment reply(FakeThread thread, String text) {
    log("reply", thread.root().id, text);
    return thread.reply(login, text);
  }

  public FakeComment comment(FakePullRequest pullRequest, String text) {
    log("comment", pullRequest.number, text);
    return pullRequest.comment(login, text);
  }

  /** Deletes a comment, and a thread with its last one. Throws if there is none. */
  public FakeResponse delete(String id) {
    for (FakePullRequest pull : repository.pullRequests.values()) {
      Predicate<FakeComment> named = comment -> Long.toString(comment.id).equals(id);
      if (pull.conversation.removeIf(named)
          || pull.threads.stream().anyMatch(thread -> thread.comments.removeIf(named))) {
        pull.threads.removeIf(thread -> thread.comments.isEmpty());
        log("delete", id, "");
        return FakeResponse.text(204, "");
      }
    }
    throw new NoSuchElementException(id);
  }

  public void resolve(FakeThread thread) {
    log("resolve", thread.root().id, "");
    thread.resolved = true;
  }

  /** Adds "+1" or "-1", and returns false if it was already there. */
  public boolean react(FakeComment comment, String reaction) {
    boolean added = comment.reactions.add(new FakeComment.Reaction(login, reaction));
    if (added) {
      log("react", comment.id, reaction);
    }
    return added;
  }

  public void minimize(FakeComment comment) {
    log("minimize", comment.id, "");
    comment.minimized = true;
  }

  /** Returns whether an account, this one or another, may push. */
  public boolean hasWriteAccess(String account) {
    return account.equals(login) ? mayWrite : repository.writers.contains(account);
  }

  public void log(String kind, Object target, String text) {
    writes.add(new FakeWrite(kind, target.toString(), text));
  }
}
