package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.diff.Hunk;
import dev.prtriage.internal.diff.LineDiff;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch.Change;
import dev.prtriage.internal.steps.check.CodeLocator;
import dev.prtriage.internal.steps.check.SnapshotCode;
import dev.prtriage.internal.util.RecentlyUsed;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The code that a validator gets besides a finding's own excerpt. Not thread-safe. */
final class CodeContext {
  private static final int MOST_HUNKS = 4;
  private static final int WIDE_MARGIN = 120;

  private final String head;
  private final SnapshotCode files;
  private final Map<RepoPath, Optional<CodeLocator>> opened = new RecentlyUsed<>(32);
  private final Map<RepoPath, List<Change>> changes = new HashMap<>();

  CodeContext(Snapshot snapshot) {
    head = snapshot.pullRequest().headSha();
    files = new SnapshotCode(snapshot);
  }

  /** Returns the hunks that lie nearest to the finding, from its reviewed commit to head. */
  Optional<String> changesSinceReview(Finding finding) {
    String commit = finding.reviewedCommit();
    String path = finding.path();
    List<String> before = lines(commit, path);
    List<String> after = lines(head, path);
    if (commit == null || path == null || before.isEmpty() || after.isEmpty()) {
      return Optional.ofNullable(finding.fixDiff());
    }
    int line = Objects.requireNonNullElse(finding.startLine(), 1);
    List<Change> all =
        changes.computeIfAbsent(
            new RepoPath(commit, path), unused -> LineDiff.between(before, after, text -> text));
    String hunks =
        all.stream()
            .sorted(
                Comparator.comparingInt(
                    change -> change.newLines().gapTo(new LineRange(line, line))))
            .limit(MOST_HUNKS)
            .sorted(Comparator.comparingInt(Change::newStart))
            .map(
                change -> {
                  int focus = Math.max(0, line - change.newStart());
                  return Hunk.format(before, after, change, focus, focus)
                      + cut(Hunk.omittedLines(change), "lines of this hunk");
                })
            .collect(Collectors.joining("\n"));
    return Optional.of(hunks + cut(all.size() - MOST_HUNKS, "hunks, further away"))
        .filter(text -> !text.isEmpty());
  }

  private static String cut(int omitted, String what) {
    return omitted > 0 ? "\n[cut: " + omitted + " more " + what + "]" : "";
  }

  /** Returns the finding with more of its file as its code. */
  Finding widened(Finding finding) {
    Excerpt code = finding.code();
    List<String> file = lines(head, code == null ? null : code.path());
    if (code == null || file.size() < code.startLine()) {
      return finding;
    }
    int from = Math.max(0, code.startLine() - 1 - WIDE_MARGIN);
    int to =
        Math.min(file.size(), code.startLine() + (int) code.text().lines().count() + WIDE_MARGIN);
    return finding.toBuilder()
        .code(new Excerpt(code.path(), from + 1, String.join("\n", file.subList(from, to))))
        .build();
  }

  private List<String> lines(@Nullable String commit, @Nullable String path) {
    return commit == null || path == null
        ? List.of()
        : opened
            .computeIfAbsent(new RepoPath(commit, path), files::open)
            .map(CodeLocator::lines)
            .orElse(List.of());
  }
}
