package dev.prtriage.fake.backlog;

import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An issue, or a pull request as the backlog sees it. */
public final class FakeIssue {
  public final IssueKey key;
  public final String title;
  public final String body;
  public final List<String> labels = new ArrayList<>();
  public final List<Remark> comments = new ArrayList<>();
  public String author = "alice";
  public Instant createdAt;
  public boolean open = true;
  public @Nullable Instant reopenedAt;

  /** A comment. */
  public record Remark(long id, String author, String body, Instant at) {}

  FakeIssue(IssueKey key, String title, String body, Instant createdAt) {
    this.key = key;
    this.title = title;
    this.body = body;
    this.createdAt = createdAt;
  }

  public FakeIssue labelled(String... names) {
    labels.addAll(List.of(names));
    return this;
  }

  public FakeIssue closed() {
    open = false;
    return this;
  }

  boolean isPull() {
    return key.kind() == Issue.Kind.PULL_REQUEST;
  }
}
