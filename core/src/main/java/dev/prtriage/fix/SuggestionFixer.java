package dev.prtriage.fix;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.SourceFile;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Optional;

/** Applies the change that a reviewer wrote out: a suggestion block, or else a diff. */
enum SuggestionFixer implements Fixer {
  INSTANCE;

  @Override
  public Optional<FixAttempt> preview(FixTask task, Checkout checkout) {
    return Optional.of(fix(task, checkout));
  }

  @Override
  public FixAttempt fix(FixTask task, Checkout checkout) {
    Finding finding = task.finding();
    if (finding == null || (finding.suggestion() == null && !ProposedDiff.isIn(finding))) {
      return FixAttempt.declined(
          "It has no suggestion block or diff to apply. Set a fixer that can write code, or fix it by hand.");
    }
    if (task.previousFailure() != null) {
      return FixAttempt.declined("The reviewer's change would be the same a second time.");
    }
    for (Evidence fact : finding.evidence()) {
      if (rulesOut(fact.kind())) {
        return FixAttempt.declined("The suggestion was not applied. " + fact.detail());
      }
    }
    String path = finding.path();
    if (path == null) {
      return FixAttempt.declined("The file that the suggestion was made on is unknown.");
    }
    SourceFile file = checkout.read(path).map(SourceFile::decode).orElse(null);
    if (file == null) {
      return FixAttempt.declined(path + " is not in the checkout.");
    }
    String suggestion = finding.suggestion();
    FixAttempt attempt =
        suggestion == null
            ? ProposedDiff.apply(finding, path, file)
            : apply(finding, suggestion, file);
    if (!attempt.isEdited()) {
      return attempt;
    }
    Optional<byte[]> edited = file.encode();
    if (edited.isEmpty()) {
      return FixAttempt.declined(
          path + " is in a legacy encoding, and the suggestion adds characters outside ASCII.");
    }
    checkout.write(path, edited.get());
    return attempt;
  }

  private static FixAttempt apply(Finding finding, String suggestion, SourceFile file) {
    if (finding.startLine() == null || finding.reviewedCode() == null) {
      return FixAttempt.declined("The lines that the suggestion was made on are unknown.");
    }
    List<String> seen = lines(finding.reviewedCode());
    int line = finding.startLine();
    if (!file.holds(line, seen) || !(hasCurrentLines(finding) || file.find(seen).size() == 1)) {
      return FixAttempt.declined(
          "The code at " + finding.path() + ":" + line + " is no longer what the reviewer saw.");
    }
    List<String> suggested = suggestion.isEmpty() ? List.of() : lines(suggestion);
    if (file.surrounds(line, seen.size(), suggested)) {
      return FixAttempt.declined("The suggested lines are in " + finding.path() + " already.");
    }
    LineRange anchor = new LineRange(line, line + seen.size() - 1);
    Optional<LineRange> edited = MisplacedSuggestion.editedLines(file, anchor, suggested);
    if (edited.isPresent()) {
      return FixAttempt.declined(
          "The suggestion hangs on "
              + anchor
              + " and seems to edit "
              + edited.get()
              + ", so it was not applied.");
    }
    file.replace(line, seen.size(), suggested);
    return FixAttempt.edited("Applied the suggestion.");
  }

  private static boolean rulesOut(Evidence.Kind kind) {
    return switch (kind) {
      case CODE_GONE, FILE_REMOVED, ALREADY_APPLIED, NOOP_SUGGESTION -> true;
      default -> false;
    };
  }

  /** Whether its line numbers are current. Equal text at an outdated line may be another copy. */
  private static boolean hasCurrentLines(Finding finding) {
    return !finding.outdated() || finding.has(Evidence.Kind.CODE_MOVED);
  }

  private static List<String> lines(String text) {
    return SavedText.lines(text + "\n");
  }
}
