package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineDiff;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.PathKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** How one file changed from a reviewed revision to head. Not thread-safe. */
final class FileEdits {
  final CodeLocator before;
  final CodeLocator after;
  private final boolean isDocument;
  private final Map<Boolean, List<Edit>> edits = new HashMap<>();

  FileEdits(String path, CodeLocator before, CodeLocator after) {
    this.before = before;
    this.after = after;
    isDocument = PathKind.DOCUMENT.matches(path);
  }

  /** Returns the edits in order. A line whose layout alone changed is one only on request. */
  List<Edit> edits(boolean withLayout) {
    return edits.computeIfAbsent(withLayout, this::diff);
  }

  List<String> withoutComments(List<String> lines) {
    return isDocument ? lines : lines.stream().map(CodeTokens::withoutComment).toList();
  }

  private List<Edit> diff(boolean withLayout) {
    Function<CodeLocator, List<String>> keys =
        withLayout ? CodeLocator::lines : CodeLocator::normalizedLines;
    List<Patch.Change> changes =
        LineDiff.between(before.lines(), after.lines(), keys.apply(before), keys.apply(after));
    Set<String> removed = new HashSet<>();
    Set<String> added = new HashSet<>();
    for (Patch.Change change : changes) {
      removed.addAll(NormalizedCode.normalizeEach(change.removed()));
      added.addAll(NormalizedCode.normalizeEach(change.added()));
    }
    return changes.stream().map(change -> new Edit(change, removed, added, this)).toList();
  }
}
