package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Hunk;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.steps.check.FixComparison.QuoteChange;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The change that seems to fix a finding, put so that a person can verify it.
 *
 * @param sentence the strongest sign, and where it is
 * @param diff the hunk that the sentence speaks of
 */
record LikelyFix(String sentence, String diff) {
  private static final int MAX_QUOTE_LENGTH = 70;
  private static final int MAX_CANDIDATE_LINES = 200;

  /** The comparison must have an edit. */
  static LikelyFix of(FixComparison comparison) {
    return byProposal(comparison)
        .or(() -> byNamedCode(comparison))
        .orElseGet(() -> byLines(comparison));
  }

  private static Optional<LikelyFix> byProposal(FixComparison comparison) {
    if (comparison.proposalArrivedIn(comparison.edits) < 0.5) {
      return Optional.empty();
    }
    Edit edit =
        Collections.max(
            comparison.edits,
            Comparator.comparingDouble(each -> comparison.proposalArrivedIn(List.of(each))));
    return edit.gained.stream()
        .limit(MAX_CANDIDATE_LINES)
        .max(Comparator.comparingLong(comparison::proposedTermsIn))
        .map(
            added -> {
              int line = edit.change.newStart() + edit.change.added().indexOf(added);
              String what =
                  "line " + line + " reads " + code(added) + ", much as the reviewer proposed";
              return fix(comparison, edit, CodeTokens.spaced(List.of(added)), what);
            });
  }

  /** Speaks only of code that left the file or is new to it, which a search confirms. */
  private static Optional<LikelyFix> byNamedCode(FixComparison comparison) {

    Edit likeliest = comparison.likeliestEdit();
    for (Edit edit : comparison.gapTo(likeliest) <= 1 ? List.of(likeliest) : comparison.edits) {
      for (QuoteChange quote : comparison.quoteChanges) {
        String code = code(quote.written());
        if (edit.tokens(true).lost().contains(quote.tokens())
            && !comparison.file.after.tokens().contains(quote.tokens())) {
          String what = code + " is gone from the file, after " + describe(edit);
          return Optional.of(fix(comparison, edit, quote.tokens(), what));
        }
        if (quote.before() == 0 && edit.tokens(true).gained().contains(quote.tokens())) {
          int line = edit.change.newStart() + indexOf(quote.tokens(), edit.change.added());
          String what = code + ", which the comment names, was added at line " + line;
          return Optional.of(fix(comparison, edit, quote.tokens(), what));
        }
      }
    }
    return Optional.empty();
  }

  private static LikelyFix byLines(FixComparison comparison) {
    Edit edit = comparison.likeliestEdit();
    Patch.Change change = edit.change;
    boolean isCommented = comparison.lines != null && edit.replaces(comparison.lines);
    String added = mostRelevantLine(comparison, edit).orElse(null);
    if (added == null) {
      String what =
          isCommented && edit.kind != Edit.Kind.LAYOUT
              ? "the commented code was removed with " + edit.oldLines() + " of the reviewed file"
              : "there was " + describe(edit);
      return fix(comparison, edit, "", what);
    }
    int line = change.newStart() + change.added().indexOf(added);
    String what =
        change.removed().isEmpty()
            ? code(added) + " was added at line " + line
            : "%s was edited, and line %s reads %s"
                .formatted(isCommented ? "the commented code" : "other code", line, code(added));
    return fix(comparison, edit, CodeTokens.spaced(List.of(added)), what);
  }

  /** Returns the added line that has most of the finding's words; code before a comment. */
  private static Optional<String> mostRelevantLine(FixComparison comparison, Edit edit) {
    return (edit.changesTokens() ? edit.gained : edit.change.added())
        .stream()
            .filter(line -> !line.isBlank())
            .limit(MAX_CANDIDATE_LINES)
            .max(
                Comparator.comparing(
                        (String line) -> !comparison.relevantText(List.of(line)).get(0).isBlank())
                    .thenComparingLong(comparison.request::wordsIn));
  }

  private static String describe(Edit edit) {
    Patch.Change change = edit.change;
    if (change.added().isEmpty()) {
      return "a deletion of " + edit.oldLines() + " of the reviewed file";
    }
    return (change.removed().isEmpty() ? "an insertion at " : "an edit at ") + change.newLines();
  }

  private static LikelyFix fix(FixComparison comparison, Edit edit, String tokens, String what) {
    Patch.Change change = edit.change;
    int commented = (comparison.lines == null ? 0 : comparison.lines.start()) - change.oldStart();
    int named = indexOf(tokens, change.removed());
    int removedFocus = named > 0 ? named : commented;
    int addedFocus = indexOf(tokens, change.added());
    FileEdits file = comparison.file;
    return new LikelyFix(
        "Since the review, " + what + ".",
        Hunk.format(file.before.lines(), file.after.lines(), change, removedFocus, addedFocus));
  }

  /** Returns the first line that has the tokens, or else 0. */
  private static int indexOf(String tokens, List<String> lines) {
    for (int index = 0; index < lines.size(); index++) {
      if (CodeTokens.spaced(lines.subList(index, index + 1)).contains(tokens)) {
        return index;
      }
    }
    return 0;
  }

  private static String code(String text) {
    return CodeSpans.wrap(PlainText.oneLine(text, MAX_QUOTE_LENGTH));
  }
}
