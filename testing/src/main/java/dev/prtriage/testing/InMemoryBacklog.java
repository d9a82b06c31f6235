package dev.prtriage.testing;

import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads, labels, answers and closes issues on an in-memory forge. */
record InMemoryBacklog(InMemoryForge forge, RepoRef repository, FakeRepository state)
    implements BacklogReader, BacklogWriter {
  @Override
  public boolean hasIssues() {
    return forge.read(() -> state.hasIssues);
  }

  @Override
  public List<String> labels() {
    return forge.read(() -> List.copyOf(state.labels));
  }

  @Override
  public List<Issue> open() {
    return forge.read(() -> state.backlog().filter(item -> item.open).map(this::toIssue).toList());
  }

  @Override
  public List<Issue> closedWithLabels(int limit) {
    return forge.read(
        () ->
            state
                .backlog()
                .filter(item -> !item.open && !item.labels.isEmpty())
                .limit(limit)
                .map(this::toIssue)
                .toList());
  }

  @Override
  public Issue read(IssueKey key) {
    return forge.read(() -> toIssue(state.item(key)));
  }

  @Override
  public List<Comment> comments(int issue) {
    return forge.read(() -> issue(issue).comments.stream().map(this::toComment).toList());
  }

  @Override
  public String viewer() {
    return InMemoryForge.VIEWER;
  }

  @Override
  public boolean wasReopenedSince(int issue, Instant time) {
    return forge.read(
        () -> Stream.ofNullable(issue(issue).reopenedAt).anyMatch(at -> !at.isBefore(time)));
  }

  @Override
  public void createLabel(String name) {
    forge.write(Kind.CREATE_LABEL, repository.path(), name, () -> state.viewer.createLabel(name));
  }

  @Override
  public void addLabels(IssueKey key, List<String> labels) {
    forge.send(
        Kind.ADD_LABELS,
        repository.path() + key,
        String.join(",", labels),
        () -> state.viewer.label(state.item(key), labels));
  }

  @Override
  public void comment(int issue, String body) {
    postComment(issue, body);
  }

  @Override
  public Optional<String> postComment(int issue, String body) {
    return forge.write(
        Kind.ISSUE_COMMENT,
        repository.path() + IssueKey.issue(issue),
        body,
        () -> Optional.of(Long.toString(state.viewer.comment(issue(issue), body).id())));
  }

  @Override
  public void deleteComment(int issue, String id) {
    if (comments(issue).stream().anyMatch(comment -> comment.id().equals(id))) {
      forge.send(Kind.DELETE_COMMENT, id, "", () -> state.viewer.delete(id));
    }
  }

  @Override
  public void close(int issue) {
    forge.send(
        Kind.CLOSE_ISSUE,
        repository.path() + IssueKey.issue(issue),
        "",
        () -> state.viewer.close(issue(issue)));
  }

  private FakeIssue issue(int number) {
    return state.item(IssueKey.issue(number));
  }

  private Issue toIssue(FakeIssue item) {
    return Issue.builder()
        .key(item.key)
        .title(item.title)
        .body(item.body)
        .author(InMemoryComments.author(item.author))
        .createdAt(item.createdAt)
        .open(item.open)
        .labels(item.labels)
        .commentCount(item.comments.size())
        .url(InMemoryForge.url(repository, item.isPull() ? "pull" : "issues", item.key.number()))
        .build();
  }

  private Comment toComment(FakeIssue.Remark remark) {
    return Comment.builder()
        .id(Long.toString(remark.id()))
        .kind(Source.Kind.CONVERSATION)
        .author(InMemoryComments.author(remark.author()))
        .body(remark.body())
        .createdAt(remark.at())
        .byViewer(remark.author().equals(viewer()))
        .build();
  }
}
