package dev.prtriage.internal.steps.check;

import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The files and the diff that a snapshot has. Safe across threads. */
public final class SnapshotCode {
  private final Code code;
  private final String headSha;
  private final PullRequestDiff diff;
  private final boolean headExists;
  private final Map<String, Optional<CodeLocator>> headFiles = new ConcurrentHashMap<>();

  public SnapshotCode(Snapshot snapshot) {
    code = snapshot.code();
    headSha = snapshot.pullRequest().headSha();
    diff = new PullRequestDiff(code.diff());
    headExists = pathsAtHead().findAny().isPresent();
  }

  PullRequestDiff diff() {
    return diff;
  }

  /**
   * Whether any file was found at head. Every file is missing from a commit that the forge lost.
   */
  boolean headExists() {
    return headExists;
  }

  RepoPath atHead(String path) {
    return new RepoPath(headSha, path);
  }

  boolean is(RepoPath file, FileContent.Kind kind) {
    FileContent content = code.files().get(file);
    return content != null && content.kind() == kind;
  }

  Optional<String> text(RepoPath file) {
    return Optional.ofNullable(code.files().get(file))
        .filter(content -> content.kind() == FileContent.Kind.TEXT)
        .map(FileContent::text);
  }

  /** Opens a text file. Only those at head are kept, since the findings of other files use them. */
  public Optional<CodeLocator> open(RepoPath file) {
    return file.commit().equals(headSha)
        ? headFiles.computeIfAbsent(file.path(), path -> text(file).map(CodeLocator::new))
        : text(file).map(CodeLocator::new);
  }

  /** Returns the paths of the files that were found at head. */
  Stream<String> pathsAtHead() {
    return code.files().keySet().stream()
        .filter(file -> file.commit().equals(headSha) && !is(file, FileContent.Kind.MISSING))
        .map(RepoPath::path);
  }
}
