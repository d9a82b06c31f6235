package dev.prtriage.fix;

import dev.prtriage.internal.text.SavedText;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Optional;

/** Applies a finding's suggestion block. */
enum SuggestionFixer implements Fixer {
  INSTANCE;

  @Override
  public FixAttempt fix(FixTask task, Checkout checkout) {
    Finding finding = task.finding();
    if (finding == null || finding.suggestion() == null) {
      return FixAttempt.declined(
          "It has no suggestion block. Set a fixer that can write code, or fix it by hand.");
    }
    if (finding.path() == null || finding.startLine() == null || finding.reviewedCode() == null) {
      return FixAttempt.declined("The lines that the suggestion was made on are unknown.");
    }
    for (Evidence fact : finding.evidence()) {
      if (rulesOut(fact.kind())) {
        return FixAttempt.declined("The suggestion was not applied. " + fact.detail());
      }
    }
    String path = finding.path();
    SourceFile file = checkout.read(path).map(SourceFile::decode).orElse(null);
    if (file == null) {
      return FixAttempt.declined(path + " is not in the checkout.");
    }
    List<String> seen = lines(finding.reviewedCode());
    int line = finding.startLine();
    if (!file.holds(line, seen) || !(hasCurrentLines(finding) || file.find(seen).size() == 1)) {
      return FixAttempt.declined(
          "The code at " + path + ":" + line + " is no longer what the reviewer saw.");
    }
    List<String> suggested =
        finding.suggestion().isEmpty() ? List.of() : lines(finding.suggestion());
    if (file.surrounds(line, seen.size(), suggested)) {
      return FixAttempt.declined("The suggested lines are in " + path + " already.");
    }
    Optional<byte[]> edited = file.replace(line, seen.size(), suggested);
    if (edited.isEmpty()) {
      return FixAttempt.declined(
          path + " is in a legacy encoding, and the suggestion adds characters outside ASCII.");
    }
    checkout.write(path, edited.get());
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
