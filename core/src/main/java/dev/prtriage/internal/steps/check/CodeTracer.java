package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.FileContent;
import java.util.Optional;

/** Follows findings from the code that their reviewers saw to head. Not thread-safe. */
final class CodeTracer {
  private final SnapshotCode code;
  private final Renames renames;
  private final boolean headExists;

  CodeTracer(SnapshotCode code) {
    this.code = code;
    renames = new Renames(code.diff());
    headExists = !code.pathsAtHead().isEmpty();
  }

  CodeTrace trace(FindingTarget target) {
    Passage reviewed = reviewed(target).orElse(null);
    String path = pathAtHead(target);
    CodeLocator head = code.open(code.atHead(path)).orElse(null);
    if (head == null) {
      return new CodeTrace(
          target,
          reviewed,
          target.path(),
          null,
          null,
          path.equals(target.path()) && isRemoved(target));
    }
    Optional<LineRange> tracked =
        target.trackedLines().filter(range -> range.end() <= head.lines().size());
    if (reviewed != null) {
      boolean inPlace =
          tracked.isPresent() && head.standsAt(reviewed.lines(), tracked.get().start());
      return new CodeTrace(
          target,
          reviewed,
          path,
          head,
          inPlace ? Location.at(tracked.get()) : locate(target, reviewed, head),
          false);
    }
    Passage tracedBack =
        tracked
            .flatMap(range -> FindingTarget.cut(head.lines(), range))
            .flatMap(now -> traceBack(target, now))
            .orElse(null);
    Passage edited =
        tracedBack == null
            ? tracked.flatMap(range -> traceBackByLastLine(target, range, head)).orElse(null)
            : null;
    return edited != null
        ? new CodeTrace(target, edited, path, head, locate(target, edited, head), false)
        : new CodeTrace(
            target, tracedBack, path, head, tracked.map(Location::at).orElse(null), false);
  }

  private Location locate(FindingTarget target, Passage reviewed, CodeLocator head) {
    return target
        .revision()
        .flatMap(code::open)
        .filter(origin -> origin.standsAt(reviewed.lines(), reviewed.startLine()))
        .map(origin -> head.locate(reviewed, origin))
        .orElseGet(() -> head.locate(reviewed));
  }

  /**
   * Finds the lines in the reviewed revision when the forge gives only their place at head, as
   * GitLab does. The forge guarantees only that the last line of a range is unchanged.
   */
  private Optional<Passage> traceBack(FindingTarget target, Passage now) {
    return target
        .revision()
        .flatMap(code::open)
        .flatMap(
            file ->
                Optional.of(file.locate(now))
                    .filter(then -> then.match() == Location.Match.IDENTICAL)
                    .flatMap(then -> FindingTarget.cut(file.lines(), then.lines())))
        .or(() -> Optional.of(now).filter(passage -> passage.lines().size() == 1));
  }

  /** Finds a range that was edited above the line which the forge followed. */
  private Optional<Passage> traceBackByLastLine(
      FindingTarget target, LineRange now, CodeLocator head) {
    Integer last = target.anchor() == null ? null : target.anchor().endLine();
    CodeLocator file = target.revision().flatMap(code::open).orElse(null);
    if (file == null || last == null || last < 1) {
      return Optional.empty();
    }
    return FindingTarget.cut(head.lines(), new LineRange(last, last))
        .map(file::locate)
        .filter(then -> then.match() == Location.Match.IDENTICAL)
        .map(then -> then.endLine() - last)
        .flatMap(shift -> LineRange.of(now.start() + shift, now.end() + shift))
        .flatMap(range -> FindingTarget.cut(file.lines(), range));
  }

  /** Returns the file's path at head, which is another one if it was renamed. */
  String pathAtHead(FindingTarget target) {
    String path = target.path();
    if (!code.is(code.atHead(path), FileContent.Kind.MISSING)) {
      return path;
    }
    return renames
        .reportedByForge(path)
        .or(
            () ->
                existed(target)
                    ? renames.guess(path, reviewed(target).orElse(null))
                    : Optional.empty())
        .orElse(path);
  }

  /** Prefers the file, which has the lines below too, unless the comment's hunk disagrees. */
  private Optional<Passage> reviewed(FindingTarget target) {
    Optional<Passage> shown = target.passageInHunk();
    return target
        .revision()
        .flatMap(code::open)
        .flatMap(file -> target.passageIn(file.lines()))
        .filter(passage -> shown.isEmpty() || shown.get().lines().equals(passage.lines()))
        .or(() -> shown);
  }

  private boolean isRemoved(FindingTarget target) {
    if (target.isOnRemovedLines()
        || !code.is(code.atHead(target.path()), FileContent.Kind.MISSING)) {
      return false;
    }
    Optional<ChangedFile> listed = code.diff().find(target.path());
    if (listed.isPresent() && listed.get().kind() == ChangedFile.Kind.REMOVED) {
      return true;
    }
    // Every file is missing from a commit that the forge has lost, and a truncated diff may hide a
    // rename.
    return existed(target) && code.diff().isComplete() && (headExists || listed.isEmpty());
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
