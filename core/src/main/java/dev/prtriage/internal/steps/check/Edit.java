package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.Words;
import dev.prtriage.internal.util.Lazy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** One change between a reviewed file and head. */
final class Edit {
  /** The most that an edit changes. */
  enum Kind {
    LAYOUT,
    ORDER,
    COMMENTS,
    CODE
  }

  /**
   * What it takes away and brings, as {@link CodeTokens#spaced} and as {@link
   * CodeTokens#termGrowth}.
   */
  record Tokens(String lost, String gained, Supplier<Map<String, Integer>> growth) {
    static Tokens of(List<String> lost, List<String> gained) {
      return new Tokens(
          CodeTokens.spaced(lost),
          CodeTokens.spaced(gained),
          Lazy.of(() -> CodeTokens.termGrowth(lost, gained)));
    }
  }

  final Patch.Change change;
  final Kind kind;

  /** Its removed lines, less those that only moved or were wrapped anew. */
  final List<String> lost;

  /** Its added lines, less the same. */
  final List<String> gained;

  private final Supplier<Tokens> text;
  private final Supplier<Tokens> code;
  private final Supplier<Set<String>> words = Lazy.of(this::changedWords);

  /** Takes the normalized lines that all the file's edits remove and add. */
  Edit(Patch.Change change, Set<String> allRemoved, Set<String> allAdded, FileEdits file) {
    this.change = change;
    boolean onlyLayout = isSameCode(change.removed(), change.added());
    lost = onlyLayout ? List.of() : notAmong(change.removed(), allAdded);
    gained = onlyLayout ? List.of() : notAmong(change.added(), allRemoved);
    List<String> lostCode = file.withoutComments(lost);
    List<String> gainedCode = file.withoutComments(gained);
    if (lost.isEmpty() && gained.isEmpty()) {
      kind = onlyLayout ? Kind.LAYOUT : Kind.ORDER;
    } else {
      kind = isSameCode(lostCode, gainedCode) ? Kind.COMMENTS : Kind.CODE;
    }
    text = Lazy.of(() -> Tokens.of(lost, gained));
    code = Lazy.of(() -> Tokens.of(lostCode, gainedCode));
  }

  Tokens tokens(boolean withComments) {
    return (withComments ? text : code).get();
  }

  /** Returns the stems and identifiers that it adds or takes away. */
  Set<String> words() {
    return words.get();
  }

  boolean changesTokens() {
    return kind == Kind.CODE || kind == Kind.COMMENTS;
  }

  /** Returns the lost lines; of a move or a new layout, all that it removes. */
  List<String> replacedLines() {
    return changesTokens() ? lost : change.removed();
  }

  /** Returns its lines in the reviewed file. Those of an insertion end before they start. */
  LineRange oldLines() {
    return new LineRange(change.oldStart(), change.oldStart() + change.removed().size() - 1);
  }

  /** Whether it removes or replaces one of these lines of the reviewed file. */
  boolean replaces(LineRange lines) {
    return !change.removed().isEmpty() && gapTo(lines) == 0;
  }

  /** Returns 0 within these lines of the reviewed file, 1 next to them, and so on. */
  int gapTo(LineRange lines) {
    return Math.max(0, Math.max(change.oldStart() - lines.end(), lines.start() - oldLines().end()));
  }

  private static boolean isSameCode(List<String> one, List<String> other) {
    return NormalizedCode.normalize(one).equals(NormalizedCode.normalize(other));
  }

  private static List<String> notAmong(List<String> lines, Set<String> normalized) {
    return lines.stream()
        .filter(line -> !line.isBlank() && !normalized.contains(NormalizedCode.normalize(line)))
        .toList();
  }

  private Set<String> changedWords() {
    Map<String, Float> balance = new HashMap<>();
    lost.forEach(line -> Words.cut(line, (word, count) -> balance.merge(word, -count, Float::sum)));
    gained.forEach(
        line -> Words.cut(line, (word, count) -> balance.merge(word, count, Float::sum)));
    balance.values().removeIf(count -> count == 0);
    return balance.keySet();
  }
}
