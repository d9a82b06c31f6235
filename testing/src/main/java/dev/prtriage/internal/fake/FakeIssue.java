package dev.prtriage.internal.fake;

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
  public final List<String> labels;
  public final List<Remark> comments = new ArrayList<>();
  public String author = "alice";
  public Instant createdAt;
  public boolean open = true;
  public @Nullable Instant reopenedAt;

  /** A comment. */
  public record Remark(long id, String author, String body, Instant at) {}

  private final FakeSite site;

  FakeIssue(
      FakeSite site,
      IssueKey key,
      String title,
      String body,
      Instant createdAt,
      List<String> labels) {
    this.site = site;
    this.labels = labels;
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

  public Remark comment(String login, String text) {
    Remark remark = new Remark(site.nextId(), login, text, site.tick());
    comments.add(remark);
    return remark;
  }

  public void reopen() {
    open = true;
    reopenedAt = site.tick();
  }

  public boolean isPull() {
    return key.kind() == Issue.Kind.PULL_REQUEST;
  }
}
