package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an open finding points at, as far as the comments tell.
 *
 * @param commit the commit that the reviewer saw, or "" if unknown
 * @param duplicates the unresolved findings that it stands for
 */
record FindingTarget(
    Finding finding,
    Document text,
    @Nullable Anchor anchor,
    String commit,
    List<FindingTarget> duplicates) {
  /** A longer range is about a file or a section, and is not followed line by line. */
  private static final int MAX_LINES = 300;

  /** Returns the open findings' targets, file by file. */
  static List<FindingTarget> ofOpen(
      List<Finding> findings, Snapshot snapshot, Documents documents) {
    Map<String, Anchor> anchors = new HashMap<>();
    for (ReviewThread thread : snapshot.threads()) {
      Optional.ofNullable(thread.root().anchor())
          .ifPresent(anchor -> anchors.put(thread.root().id(), anchor));
    }
    Map<String, List<FindingTarget>> duplicates =
        findings.stream()
            .filter(finding -> finding.duplicateOf() != null && finding.state() != State.RESOLVED)
            .collect(
                Collectors.groupingBy(
                    Finding::duplicateOf,
                    Collectors.mapping(
                        finding -> of(finding, anchors, List.of(), snapshot, documents),
                        Collectors.toList())));
    return findings.stream()
        .filter(Finding::isOpen)
        .map(
            finding ->
                of(
                    finding,
                    anchors,
                    duplicates.getOrDefault(finding.id(), List.of()),
                    snapshot,
                    documents))
        .sorted(Comparator.comparing(FindingTarget::path))
        .toList();
  }

  private static FindingTarget of(
      Finding finding,
      Map<String, Anchor> anchors,
      List<FindingTarget> duplicates,
      Snapshot snapshot,
      Documents documents) {
    Anchor anchor = anchors.get(finding.source().commentId());
    boolean own =
        anchor != null
            && finding.source().kind() == Source.Kind.THREAD
            && anchor.path().equals(finding.path());
    String commit = Objects.requireNonNullElse(finding.reviewedCommit(), "");
    String head = snapshot.pullRequest().headSha();
    return new FindingTarget(
        finding,
        documents.of(finding),
        own ? anchor : null,
        (commit.length() >= 7 && head.startsWith(commit)) ? head : commit,
        duplicates);
  }

  /**
   * Whether a duplicate was made on another commit, so that an edit between them may not have
   * helped.
   */
  boolean isRaisedAgain() {
    return duplicates.stream()
        .anyMatch(
            duplicate ->
                !Objects.equals(duplicate.finding.reviewedCommit(), finding.reviewedCommit()));
  }

  /** Whether a duplicate suggests other code than the finding does. */
  boolean hasRivalSuggestion() {
    return duplicates.stream()
        .map(duplicate -> duplicate.finding.suggestion())
        .anyMatch(other -> other != null && !other.equals(finding.suggestion()));
  }

  /** Returns the file, or "" if there is none that could be read. */
  String path() {
    String path = finding.path();
    return path == null ? "" : path;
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
    return LineRange.of(place.startLine(), place.endLine())
        .flatMap(
            now ->
                LineRange.of(place.originalStartLine(), place.originalEndLine())
                    .flatMap(
                        then ->
                            LineRange.of(
                                then.start() + (own.start() - now.start()),
                                then.end() + (own.end() - now.end()))));
  }

  /** Returns the file as the reviewer saw it, if the commit is known. */
  Optional<RepoPath> revision() {
    return commit.isEmpty() ? Optional.empty() : Optional.of(new RepoPath(commit, path()));
  }

  /** Returns the reviewed lines from a file that the reviewer saw. */
  Optional<Passage> passageIn(List<String> file) {
    return reviewedLines().flatMap(range -> cut(file, range));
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
                    .flatMap(inHunk -> cut(hunk, inHunk))
                    .map(passage -> passage.at(range.start())));
  }

  static Optional<Passage> cut(List<String> file, LineRange range) {
    return (range.end() > file.size() || range.size() > MAX_LINES)
        ? Optional.empty()
        : Optional.of(Passage.in(file, range.start(), range.end())).filter(Passage::isSmall);
  }
}
