package dev.prtriage.testing;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.fake.Viewer;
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
import java.util.function.Consumer;

/** Opens, reviews and edits pull requests, and opens threads and issues, on an in-memory forge. */
record InMemoryPullRequestWriter(InMemoryForge forge, RepoRef repo, Viewer viewer)
    implements PullRequestWriter {
  @Override
  public PullRequest open(NewPullRequest request) {
    return forge.write(
        Kind.OPEN_PULL_REQUEST,
        repo.path(),
        request.title(),
        () -> {
          String base =
              Objects.requireNonNullElse(
                  request.baseBranch(), forge.repository(repo).defaultBranch);
          FakePullRequest opened =
              viewer.open(
                  request.headBranch(),
                  base,
                  request.title(),
                  request.description(),
                  request.draft());
          return forge.find(repo.pullRequest(opened.number)).details();
        });
  }

  @Override
  public String comment(PullRequest pull, LineComment comment) {
    return forge.write(
        Kind.LINE_COMMENT,
        pull.ref().shortForm(),
        comment.text(),
        () -> {
          FakePullRequest state = forge.state(pull);
          if (comment.endLine() > state.files().getOrDefault(comment.path(), "").lines().count()) {
            throw new ForgeException(ErrorCode.REFUSED, comment.path() + " has no such line.");
          }
          FakeThread thread =
              viewer.thread(
                  state, comment.path(), comment.startLine(), comment.endLine(), comment.text());
          return InMemoryComments.thread(pull, thread).root().url();
        });
  }

  @Override
  public String openIssue(String title, String body) {
    return forge.write(
        Kind.OPEN_ISSUE,
        repo.path(),
        title + "\n\n" + body,
        () -> url(viewer.openIssue(title, body)));
  }

  @Override
  public Optional<String> findOwnIssue(String text, Instant since) {
    return forge.read(
        () ->
            forge.repository(repo).issues.stream()
                .filter(issue -> issue.author.equals(viewer.login) && issue.body.contains(text))
                .map(this::url)
                .findFirst());
  }

  @Override
  public void review(PullRequest pull, Comment.ReviewState verdict, String text) {
    review(pull, verdict, text, List.of());
  }

  @Override
  public void review(
      PullRequest pull, Comment.ReviewState verdict, String text, List<LineComment> comments) {
    Kind kind =
        switch (verdict) {
          case APPROVED -> Kind.APPROVE;
          case CHANGES_REQUESTED -> Kind.REQUEST_CHANGES;
          default -> Kind.REVIEW;
        };
    edit(
        pull,
        kind,
        text,
        state -> {
          viewer.review(state, verdict, text);
          comments.forEach(
              one -> viewer.thread(state, one.path(), one.startLine(), one.endLine(), one.text()));
        });
  }

  @Override
  public boolean reviewsHoldComments() {
    return true;
  }

  @Override
  public void setTitle(PullRequest pull, String title) {
    edit(pull, Kind.SET_TITLE, title, state -> viewer.retitle(state, title));
  }

  @Override
  public void setDescription(PullRequest pull, String description) {
    edit(pull, Kind.SET_DESCRIPTION, description, state -> viewer.describe(state, description));
  }

  @Override
  public void setOpen(PullRequest pull, boolean open) {
    edit(pull, open ? Kind.REOPEN : Kind.CLOSE, "", state -> viewer.setOpen(state, open));
  }

  @Override
  public void removeLabel(PullRequest pull, String label) {
    edit(pull, Kind.REMOVE_LABEL, label, state -> viewer.unlabel(state, label));
  }

  @Override
  public void setStatus(PullRequest pull, CommitStatus status) {
    edit(
        pull,
        Kind.SET_STATUS,
        status.state() + " " + status.description(),
        state -> viewer.setStatus(pull.headSha(), status));
  }

  private void edit(PullRequest pull, Kind kind, String text, Consumer<FakePullRequest> change) {
    forge.send(kind, pull.ref().shortForm(), text, () -> change.accept(forge.state(pull)));
  }

  private String url(FakeIssue issue) {
    return InMemoryForge.url(repo, "issues", issue.key.number());
  }
}
