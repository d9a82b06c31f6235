package dev.prtriage.internal.steps.check;

import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The code in a snapshot, with each file split once. Not thread-safe. */
final class SnapshotCode {
  private final Code code;
  private final String headSha;
  private final PullRequestDiff diff;
  private final Map<RepoPath, CodeLocator> opened = new HashMap<>();

  SnapshotCode(Snapshot snapshot) {
    code = snapshot.code();
    headSha = snapshot.pullRequest().headSha();
    diff = new PullRequestDiff(code.diff());
  }

  PullRequestDiff diff() {
    return diff;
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

  Optional<CodeLocator> open(RepoPath file) {
    return text(file).map(text -> opened.computeIfAbsent(file, unused -> new CodeLocator(text)));
  }

  /** Returns the paths of the files that were found at head, sorted. */
  List<String> pathsAtHead() {
    return code.files().keySet().stream()
        .filter(file -> file.commit().equals(headSha) && !is(file, FileContent.Kind.MISSING))
        .map(RepoPath::path)
        .sorted()
        .toList();
  }
}
