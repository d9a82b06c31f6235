package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Hunk;
import dev.prtriage.internal.diff.LineDiff;
import dev.prtriage.internal.diff.Patch.Change;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one file changed from a reviewed revision to head. Not thread-safe. */
final class FileEdits {
  private final List<String> before;
  private final List<String> after;
  private final boolean isDocument;
  private final Map<Boolean, List<Edit>> edits = new HashMap<>();
  private final IdentityHashMap<Edit, Map<String, Integer>> codeGrowth = new IdentityHashMap<>();
  private final IdentityHashMap<Edit, Map<String, Integer>> textGrowth = new IdentityHashMap<>();
  private @Nullable String spacedBefore;
  private @Nullable String spacedAfter;

  FileEdits(String path, List<String> before, List<String> after) {
    this.before = before;
    this.after = after;
    isDocument = PathKind.DOCUMENT.matches(path);
  }

  List<String> before() {
    return before;
  }

  /** Returns the edits in order. A line whose layout alone changed is one only on request. */
  List<Edit> edits(boolean withLayout) {
    UnaryOperator<String> key = withLayout ? line -> line : NormalizedCode::normalize;
    return edits.computeIfAbsent(
        withLayout, unused -> classify(LineDiff.between(before, after, key)));
  }

  /** Returns the reviewed file as {@link CodeTokens#spaced}. */
  String spacedBefore() {
    if (spacedBefore == null) {
      spacedBefore = CodeTokens.spaced(before);
    }
    return spacedBefore;
  }

  String spacedAfter() {
    if (spacedAfter == null) {
      spacedAfter = CodeTokens.spaced(after);
    }
    return spacedAfter;
  }

  /** Returns how many more of each {@linkplain CodeTokens#countTerms term} the edit leaves. */
  Map<String, Integer> termGrowth(Edit edit, boolean withComments) {
    UnaryOperator<List<String>> text = withComments ? lines -> lines : this::withoutComments;
    return (withComments ? textGrowth : codeGrowth)
        .computeIfAbsent(
            edit,
            unused -> {
              Map<String, Integer> growth = CodeTokens.countTerms(text.apply(edit.gained()));
              CodeTokens.countTerms(text.apply(edit.lost()))
                  .forEach((term, count) -> growth.merge(term, -count, Integer::sum));
              growth.values().removeIf(count -> count == 0);
              return growth;
            });
  }

  /** Returns the edit as a hunk. Of a long side, it has the lines around the given index. */
  String hunk(Edit edit, int removedFocus, int addedFocus) {
    return Hunk.format(before, after, edit.change(), removedFocus, addedFocus);
  }

  List<String> withoutComments(List<String> lines) {
    return isDocument ? lines : lines.stream().map(CodeTokens::withoutComment).toList();
  }

  private List<Edit> classify(List<Change> changes) {
    Set<String> allRemoved = normalized(changes, Change::removed);
    Set<String> allAdded = normalized(changes, Change::added);
    List<Edit> classified = new ArrayList<>();
    for (Change change : changes) {
      if (isSameCode(change.removed(), change.added())) {
        classified.add(new Edit(change, Edit.Kind.LAYOUT, List.of(), List.of(), Set.of()));
        continue;
      }
      List<String> lost = notAmong(change.removed(), allAdded);
      List<String> gained = notAmong(change.added(), allRemoved);
      Edit.Kind kind =
          lost.isEmpty() && gained.isEmpty()
              ? Edit.Kind.ORDER
              : isSameCode(withoutComments(lost), withoutComments(gained))
                  ? Edit.Kind.COMMENTS
                  : Edit.Kind.CODE;
      classified.add(new Edit(change, kind, lost, gained, changedWords(lost, gained)));
    }
    return classified;
  }

  private static boolean isSameCode(List<String> one, List<String> other) {
    return NormalizedCode.normalize(one).equals(NormalizedCode.normalize(other));
  }

  private static Set<String> normalized(List<Change> changes, Function<Change, List<String>> side) {
    return changes.stream()
        .flatMap(change -> side.apply(change).stream())
        .map(NormalizedCode::normalize)
        .collect(Collectors.toSet());
  }

  private static List<String> notAmong(List<String> lines, Set<String> normalized) {
    return lines.stream()
        .filter(line -> !line.isBlank() && !normalized.contains(NormalizedCode.normalize(line)))
        .toList();
  }

  private static Set<String> changedWords(List<String> lost, List<String> gained) {
    Map<String, Float> balance = new HashMap<>();
    lost.forEach(line -> Words.cut(line, (word, count) -> balance.merge(word, -count, Float::sum)));
    gained.forEach(
        line -> Words.cut(line, (word, count) -> balance.merge(word, count, Float::sum)));
    balance.values().removeIf(count -> count == 0);
    return new HashSet<>(balance.keySet());
  }
}
