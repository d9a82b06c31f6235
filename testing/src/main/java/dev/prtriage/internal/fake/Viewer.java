package dev.prtriage.internal.fake;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** The token's account. A front writes through it, so that every write is logged. */
public final class Viewer {
  public String login = "triage-user";

  /** Without it, the account may comment and react but not resolve, label or merge. */
  public boolean mayWrite = true;

  public final List<FakeWrite> writes = new CopyOnWriteArrayList<>();
  private final FakeRepository repository;

  Viewer(FakeRepository repository) {
    this.repository = repository;
  }

  public FakeComment reply(FakeThread thread, String text) {
    log("reply", thread.root().id, text);
    return thread.reply(login, text);
  }

  public FakeIssue.Remark comment(FakeIssue issue, String text) {
    log("comment", issue.key, text);
    return issue.comment(login, text);
  }

  public FakeComment comment(FakePullRequest pullRequest, String text) {
    log("comment", pullRequest.number, text);
    return pullRequest.comment(login, text);
  }

  /** Deletes a comment, and a thread with its last one. Throws if there is none. */
  public void delete(String id) {
    for (FakePullRequest pull : repository.pullRequests.values()) {
      Predicate<FakeComment> named = comment -> Long.toString(comment.id).equals(id);
      if (pull.conversation.removeIf(named)
          || pull.threads.stream().anyMatch(thread -> thread.comments.removeIf(named))) {
        pull.threads.removeIf(thread -> thread.comments.isEmpty());
        log("delete", id, "");
        return;
      }
    }
    if (repository.issues.stream()
        .noneMatch(issue -> issue.comments.removeIf(one -> Long.toString(one.id()).equals(id)))) {
      throw new NoSuchElementException(id);
    }
    log("delete", id, "");
  }

  /** Replaces the text of a comment in a thread or in the conversation. Throws if there is none. */
  public FakeComment edit(String id, String text) {
    FakeComment comment =
        repository
            .pulls()
            .flatMap(FakePullRequest::allComments)
            .filter(one -> Long.toString(one.id).equals(id))
            .findFirst()
            .orElseThrow();
    log("edit", id, text);
    comment.body = text;
    return comment;
  }

  public void setStatus(String commit, CommitStatus status) {
    log("status", commit, status.state() + " " + status.description());
    repository.statuses.put(List.of(commit, status.name()), status);
  }

  public void resolve(FakeThread thread) {
    log("resolve", thread.root().id, "");
    thread.resolved = true;
  }

  public void unresolve(FakeThread thread) {
    log("unresolve", thread.root().id, "");
    thread.resolved = false;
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

  public FakePullRequest open(
      String branch, String base, String title, String description, boolean draft) {
    FakePullRequest pull =
        repository.open(repository.pulls().mapToInt(other -> other.number).max().orElse(0) + 1);
    pull.headBranch = branch;
    pull.baseBranch = base;
    pull.title = title;
    pull.description = description;
    pull.draft = draft;
    pull.author = login;
    log("open-pull-request", pull.number, title);
    return pull;
  }

  public FakeThread thread(
      FakePullRequest pull, String path, int startLine, int endLine, String text) {
    log("line-comment", pull.number, text);
    return pull.thread(login, path, startLine, endLine, text);
  }

  public FakeComment review(FakePullRequest pull, Comment.ReviewState verdict, String text) {
    String name =
        switch (verdict) {
          case APPROVED -> "approve";
          case CHANGES_REQUESTED -> "request-changes";
          default -> "review";
        };
    log(name, pull.number, text);
    pull.gate.awaited.remove(login);
    return pull.review(login, verdict, text);
  }

  public void retitle(FakePullRequest pull, String title) {
    log("retitle", pull.number, title);
    pull.title = title;
  }

  public void describe(FakePullRequest pull, String description) {
    log("describe", pull.number, description);
    pull.description = description;
  }

  public void setOpen(FakePullRequest pull, boolean open) {
    log(open ? "reopen" : "close", pull.number, "");
    pull.state = open ? PullRequest.Lifecycle.OPEN : PullRequest.Lifecycle.CLOSED;
  }

  public FakeIssue openIssue(String title, String body) {
    FakeIssue issue = repository.openIssue(login, title, body);
    log("open-issue", issue.key, title);
    return issue;
  }

  public void close(FakeIssue issue) {
    log("close", issue.key, "");
    issue.open = false;
  }

  /** Returns false if the label was there. */
  public boolean createLabel(String name) {
    boolean created = repository.labels.add(name);
    if (created) {
      log("create_label", name, "");
    }
    return created;
  }

  /** As on the real forges, adding a missing label creates it. */
  public void label(FakeIssue item, List<String> names) {
    names.forEach(this::createLabel);
    names.stream().filter(name -> !item.labels.contains(name)).forEach(item.labels::add);
    log("label", item.key, String.join(",", names));
  }

  public void unlabel(FakePullRequest pull, String name) {
    log("unlabel", pull.number, name);
    pull.labels.remove(name);
  }

  /** Returns whether an account, this one or another, may push. */
  public boolean hasWriteAccess(String account) {
    return account.equals(login) ? mayWrite : repository.writers.contains(account);
  }

  public void log(String kind, Object target, String text) {
    writes.add(new FakeWrite(kind, target.toString(), text));
  }
}
