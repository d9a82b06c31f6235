package dev.prtriage.internal.fake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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
  public String originalCommit;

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
        && startLine != null
        && endLine != null
        && !Objects.equals(before.get(path), after.get(path))) {
      moveTo(
          startLine,
          endLine,
          before.getOrDefault(path, "").lines().toList(),
          after.getOrDefault(path, "").lines().toList());
    }
    if (!outdated) {
      commit = head;
    }
  }

  /** Moves to the nearest place that has the same lines. */
  private void moveTo(int start, int end, List<String> before, List<String> after) {
    int count = end - start + 1;
    Optional<Integer> found =
        IntStream.rangeClosed(1, end > before.size() ? 0 : after.size() - count + 1)
            .filter(
                line ->
                    after
                        .subList(line - 1, line - 1 + count)
                        .equals(before.subList(start - 1, end)))
            .boxed()
            .min(Comparator.comparing(line -> Math.abs(line - start)));
    outdated = found.isEmpty();
    startLine = found.orElse(start);
    endLine = startLine + count - 1;
  }
}
