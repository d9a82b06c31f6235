package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.util.RecentlyUsed;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The code in a snapshot, split into lines on first use. Not thread-safe. */
public final class SnapshotCode {
  private final Code code;
  private final String headSha;
  private final PullRequestDiff diff;
  private final Map<RepoPath, CodeLocator> opened = new HashMap<>();

  /** Only the findings of one file need its earlier revisions, and those come together. */
  private final Map<RepoPath, CodeLocator> earlier = new RecentlyUsed<>(32);

  public SnapshotCode(Snapshot snapshot) {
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
    Map<RepoPath, CodeLocator> cache = file.commit().equals(headSha) ? opened : earlier;
    return text(file).map(text -> cache.computeIfAbsent(file, unused -> new CodeLocator(text)));
  }

  /** Returns a text file's lines; none if it was not read. */
  public List<String> lines(RepoPath file) {
    return open(file).map(CodeLocator::lines).orElse(List.of());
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
