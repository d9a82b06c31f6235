package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.steps.dedup.DuplicateGroups;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an open finding points at, as far as the comments tell.
 *
 * @param commit the commit that the reviewer saw, or "" if unknown
 * @param duplicates the unresolved findings that it stands for
 */
record FindingTarget(
    Finding finding,
    Documents documents,
    @Nullable Anchor anchor,
    String commit,
    List<FindingTarget> duplicates) {
  /** Returns the open findings' targets, file by file. */
  static List<List<FindingTarget>> byFile(
      List<Finding> findings, Snapshot snapshot, Documents documents) {
    SnapshotIndex comments = new SnapshotIndex(snapshot);
    String head = snapshot.pullRequest().headSha();
    BiFunction<Finding, List<FindingTarget>, FindingTarget> target =
        (finding, duplicates) -> {
          String commit = Objects.requireNonNullElse(finding.reviewedCommit(), "");
          return new FindingTarget(
              finding,
              documents,
              comments
                  .thread(finding.source())
                  .map(thread -> thread.root().anchor())
                  .filter(anchor -> anchor.path().equals(finding.path()))
                  .orElse(null),
              (commit.length() >= 7 && head.startsWith(commit)) ? head : commit,
              duplicates);
        };
    DuplicateGroups groups = new DuplicateGroups(findings);
    Map<String, List<FindingTarget>> byPath = new TreeMap<>();
    for (Finding finding : findings.stream().filter(Finding::isOpen).toList()) {
      List<FindingTarget> duplicates =
          groups.unresolvedDuplicatesOf(finding).stream()
              .map(one -> target.apply(one, List.of()))
              .toList();
      FindingTarget open = target.apply(finding, duplicates);
      byPath.computeIfAbsent(open.path(), path -> new ArrayList<>()).add(open);
    }
    return List.copyOf(byPath.values());
  }

  /** Returns the file, or "" if there is none that could be read. */
  String path() {
    return Objects.requireNonNullElse(finding.path(), "");
  }

  boolean isOnRemovedLines() {
    return anchor != null && anchor.oldSide();
  }

  /** Returns the finding's own lines, unless they count on the old side of the diff. */
  Optional<LineRange> lines() {
    return isOnRemovedLines()
        ? Optional.empty()
        : LineRange.of(finding.startLine(), finding.endLine());
  }

  /** Returns the lines at head, if the forge has followed them there. */
  Optional<LineRange> trackedLines() {
    return (anchor != null && anchor.startLine() != null) ? lines() : Optional.empty();
  }

  /**
   * Returns the lines in {@link #commit()}. A suggestion may have widened them beyond the anchor.
   */
  Optional<LineRange> reviewedLines() {
    Anchor place = anchor;
    if (place == null || trackedLines().isEmpty()) {
      return lines();
    }
    LineRange own = lines().orElseThrow();
    LineRange now = LineRange.of(place.startLine(), place.endLine()).orElse(null);
    LineRange then = LineRange.of(place.originalStartLine(), place.originalEndLine()).orElse(null);
    return now == null || then == null
        ? Optional.empty()
        : LineRange.of(
            then.start() + own.start() - now.start(), then.end() + own.end() - now.end());
  }

  /** Returns the file as the reviewer saw it, if the commit is known. */
  Optional<RepoPath> revision() {
    return commit.isEmpty() ? Optional.empty() : Optional.of(new RepoPath(commit, path()));
  }

  /**
   * Returns the reviewed lines from the comment's diff hunk, which ends at the anchor's last line.
   */
  Optional<Passage> passageInHunk() {
    Integer anchorEnd = anchor == null ? null : anchor.originalEndLine();
    if (anchor == null || anchorEnd == null) {
      return Optional.empty();
    }
    Patch patch = Patch.parse(anchor.diffHunk());
    List<Patch.Line> shown = patch.lastHunk();
    if (shown.isEmpty() || !shown.get(shown.size() - 1).isOn(false)) {
      return Optional.empty();
    }
    List<String> hunk = patch.lastHunkText(false);
    int skipped = anchorEnd - hunk.size();
    return reviewedLines()
        .flatMap(
            range ->
                LineRange.of(range.start() - skipped, range.end() - skipped)
                    .flatMap(inHunk -> Passage.cut(hunk, inHunk))
                    .map(passage -> passage.at(range.start())));
  }
}
