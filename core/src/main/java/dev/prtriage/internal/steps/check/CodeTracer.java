package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.util.RecentlyUsed;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows one file's findings from the code that their reviewers saw to head. Not thread-safe. */
final class CodeTracer {
  private final SnapshotCode code;
  private final Map<RepoPath, Optional<CodeLocator>> revisions = new RecentlyUsed<>(32);

  CodeTracer(SnapshotCode code) {
    this.code = code;
  }

  CodeTrace trace(FindingTarget target) {
    List<CodeTrace> duplicates = target.duplicates().stream().map(this::trace).toList();
    Passage reviewed = reviewed(target).orElse(null);
    String path = pathAtHead(target);
    CodeLocator head = code.open(code.atHead(path)).orElse(null);
    if (head == null) {
      return new CodeTrace(target, reviewed, target.path(), null, null, duplicates);
    }
    LineRange tracked =
        target.trackedLines().filter(range -> range.end() <= head.lines().size()).orElse(null);
    boolean inPlace =
        tracked != null && (reviewed == null || head.standsAt(reviewed.lines(), tracked.start()));
    if (reviewed == null && tracked != null) {
      reviewed = traceBack(target, tracked, head).orElse(null);
      if (reviewed == null) {
        reviewed = traceBackByLastLine(target, tracked, head).orElse(null);
        inPlace = reviewed == null;
      }
    }
    Location location = null;
    if (tracked != null && inPlace) {
      location = Location.at(tracked);
    } else if (reviewed != null) {
      location = locate(target, reviewed, head);
    }
    return new CodeTrace(target, reviewed, path, head, location, duplicates);
  }

  /** Returns the file as the reviewer saw it. */
  Optional<CodeLocator> origin(FindingTarget target) {
    return target.revision().flatMap(file -> revisions.computeIfAbsent(file, code::open));
  }

  private Location locate(FindingTarget target, Passage reviewed, CodeLocator head) {
    return origin(target)
        .filter(origin -> origin.standsAt(reviewed.lines(), reviewed.startLine()))
        .map(origin -> head.locate(reviewed, origin))
        .orElseGet(() -> head.locate(reviewed));
  }

  /**
   * Finds the lines in the reviewed revision when the forge gives only their place at head, as
   * GitLab does. The forge guarantees only that the last line of a range is unchanged.
   */
  private Optional<Passage> traceBack(FindingTarget target, LineRange now, CodeLocator head) {
    return linesInOrigin(target, now, head)
        .flatMap(then -> cutFromOrigin(target, then))
        .or(() -> now.size() == 1 ? Passage.cut(head.lines(), now) : Optional.empty());
  }

  /** Finds a range that was edited above the line which the forge followed. */
  private Optional<Passage> traceBackByLastLine(
      FindingTarget target, LineRange now, CodeLocator head) {
    Integer last = target.anchor() == null ? null : target.anchor().endLine();
    if (last == null || last < 1) {
      return Optional.empty();
    }
    return linesInOrigin(target, new LineRange(last, last), head)
        .map(then -> then.end() - last)
        .flatMap(shift -> LineRange.of(now.start() + shift, now.end() + shift))
        .flatMap(then -> cutFromOrigin(target, then));
  }

  private Optional<LineRange> linesInOrigin(FindingTarget target, LineRange now, CodeLocator head) {
    return origin(target)
        .flatMap(origin -> Passage.cut(head.lines(), now).map(origin::locate))
        .filter(then -> then.match() == Location.Match.IDENTICAL)
        .map(Location::lines);
  }

  private Optional<Passage> cutFromOrigin(FindingTarget target, LineRange lines) {
    return origin(target).flatMap(origin -> Passage.cut(origin.lines(), lines));
  }

  /** Returns the file's path at head, which is another one if it was renamed. */
  String pathAtHead(FindingTarget target) {
    String path = target.path();
    if (!code.is(code.atHead(path), FileContent.Kind.MISSING)) {
      return path;
    }
    Optional<String> renamed = code.diff().renamedTo(path);
    if (renamed.isEmpty() && existed(target)) {
      renamed = code.diff().guessRename(path, reviewed(target).map(Passage::all).orElse(List.of()));
    }
    return renamed.orElse(path);
  }

  /** Prefers the file, which has the lines below too, unless the comment's hunk disagrees. */
  private Optional<Passage> reviewed(FindingTarget target) {
    Optional<Passage> shown = target.passageInHunk();
    return target
        .reviewedLines()
        .flatMap(lines -> cutFromOrigin(target, lines))
        .filter(passage -> shown.isEmpty() || shown.get().lines().equals(passage.lines()))
        .or(() -> shown);
  }

  boolean isFileRemoved(FindingTarget target) {
    if (target.isOnRemovedLines()
        || !code.is(code.atHead(target.path()), FileContent.Kind.MISSING)
        || !pathAtHead(target).equals(target.path())) {
      return false;
    }
    Optional<ChangedFile> listed = code.diff().find(target.path());
    // A truncated diff may hide a rename.
    return listed.filter(file -> file.kind() == ChangedFile.Kind.REMOVED).isPresent()
        || (existed(target) && code.diff().isComplete() && (code.headExists() || listed.isEmpty()));
  }

  /** Whether the forge confirms the path. One from a comment's text may be a mistake. */
  private boolean existed(FindingTarget target) {
    return target.anchor() != null
        || target
            .revision()
            .filter(
                file ->
                    code.is(file, FileContent.Kind.TEXT)
                        || code.is(file, FileContent.Kind.UNREADABLE))
            .isPresent();
  }
}
