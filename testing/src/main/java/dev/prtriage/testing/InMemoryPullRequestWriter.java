package dev.prtriage.testing;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Opens, reviews and edits pull requests, and opens threads and issues, on an in-memory forge. */
record InMemoryPullRequestWriter(InMemoryForge forge, RepoRef repo) implements PullRequestWriter {
  @Override
  public PullRequest open(NewPullRequest request) {
    return forge.write(
        Kind.OPEN_PULL_REQUEST,
        repo.path(),
        request.title(),
        () -> {
          int newest =
              forge.allIn(repo).stream().mapToInt(pull -> pull.ref().number()).max().orElse(0);
          return forge
              .pullRequest(repo.pullRequest(newest + 1).toString())
              .edit(
                  pull ->
                      pull.title(request.title())
                          .description(request.description())
                          .author(InMemoryForge.VIEWER)
                          .draft(request.draft())
                          .headBranch(request.headBranch())
                          .baseBranch(Objects.requireNonNullElse(request.baseBranch(), "main")))
              .details();
        });
  }

  @Override
  public String comment(PullRequest pullRequest, LineComment comment) {
    InMemoryPullRequest pull = forge.find(pullRequest.ref());
    return forge.write(
        Kind.LINE_COMMENT,
        pull.toString(),
        comment.text(),
        () -> {
          if (comment.endLine() > pull.head().lines(comment.path()).size()) {
            throw new ForgeException(ErrorCode.REFUSED, comment.path() + " has no such line.");
          }
          InMemoryThread thread =
              pull.thread(
                  InMemoryForge.VIEWER,
                  comment.path(),
                  comment.startLine(),
                  comment.endLine(),
                  comment.text());
          return thread.comments.get(0).url();
        });
  }

  @Override
  public String openIssue(String title, String body) {
    return forge.write(
        Kind.OPEN_ISSUE, repo.path(), title + "\n\n" + body, () -> issueUrl(issues().size()));
  }

  @Override
  public Optional<String> findOwnIssue(String text, Instant since) {
    List<String> issues = forge.read(this::issues);
    return IntStream.range(0, issues.size())
        .filter(index -> issues.get(index).contains(text))
        .mapToObj(this::issueUrl)
        .findFirst();
  }

  @Override
  public void review(PullRequest pullRequest, Comment.ReviewState verdict, String text) {
    InMemoryPullRequest pull = forge.find(pullRequest.ref());
    Kind kind = verdict == Comment.ReviewState.APPROVED ? Kind.APPROVE : Kind.REQUEST_CHANGES;
    forge.write(
        kind, pull.toString(), text, () -> pull.review(InMemoryForge.VIEWER, verdict, text));
  }

  @Override
  public void setTitle(PullRequest pullRequest, String title) {
    edit(pullRequest, Kind.SET_TITLE, title, details -> details.title(title));
  }

  @Override
  public void setDescription(PullRequest pullRequest, String description) {
    edit(
        pullRequest,
        Kind.SET_DESCRIPTION,
        description,
        details -> details.description(description));
  }

  @Override
  public void setOpen(PullRequest pullRequest, boolean open) {
    PullRequest.Lifecycle state = open ? PullRequest.Lifecycle.OPEN : PullRequest.Lifecycle.CLOSED;
    edit(pullRequest, open ? Kind.REOPEN : Kind.CLOSE, "", details -> details.state(state));
  }

  private void edit(
      PullRequest pullRequest, Kind kind, String text, UnaryOperator<PullRequest.Builder> change) {
    InMemoryPullRequest pull = forge.find(pullRequest.ref());
    forge.write(kind, pull.toString(), text, () -> pull.edit(change));
  }

  private List<String> issues() {
    return forge.writes().stream()
        .filter(write -> write.kind() == Kind.OPEN_ISSUE && write.target().equals(repo.path()))
        .map(RecordedWrite::text)
        .toList();
  }

  private String issueUrl(int index) {
    return "https://forge.invalid/" + repo.path() + "/issues/" + (index + 1);
  }
}
