package dev.prtriage.fake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A thread on a file. */
public final class FakeThread {
  public final String path;
  public final List<FakeComment> comments = new ArrayList<>();
  public boolean resolved;
  public boolean outdated;

  /** Whether its lines are the base's, removed by the pull request. */
  public boolean oldSide;

  /** The commit that it was opened on, and its lines there. */
  public final String originalCommit;

  public final @Nullable Integer originalStartLine;
  public final @Nullable Integer originalEndLine;

  /** The last commit that its lines could be followed to, and its lines there. */
  public String commit;

  public @Nullable Integer startLine;
  public @Nullable Integer endLine;

  private final FakeRepository repository;

  FakeThread(
      FakeRepository repository,
      String commit,
      String path,
      @Nullable Integer startLine,
      @Nullable Integer endLine) {
    this.repository = repository;
    this.path = path;
    this.originalCommit = commit;
    this.originalStartLine = startLine;
    this.originalEndLine = endLine;
    this.commit = commit;
    this.startLine = startLine;
    this.endLine = endLine;
  }

  public FakeComment root() {
    return comments.get(0);
  }

  public List<FakeComment> replies() {
    return comments.subList(1, comments.size());
  }

  public FakeComment reply(String login, String body) {
    FakeComment comment = repository.newComment(login, body);
    comments.add(comment);
    return comment;
  }

  void follow(Map<String, String> before, Map<String, String> after, String head) {
    if (!outdated
        && !oldSide
        && endLine != null
        && !Objects.equals(before.get(path), after.get(path))) {
      moveTo(
          before.getOrDefault(path, "").lines().toList(),
          after.getOrDefault(path, "").lines().toList());
    }
    if (!outdated) {
      commit = head;
    }
  }

  private void moveTo(List<String> before, List<String> after) {
    int index =
        endLine > before.size()
            ? -1
            : Collections.indexOfSubList(after, before.subList(startLine - 1, endLine));
    if (index < 0) {
      outdated = true;
    } else {
      endLine += index + 1 - startLine;
      startLine = index + 1;
    }
  }
}
