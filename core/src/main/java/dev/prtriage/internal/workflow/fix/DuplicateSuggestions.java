package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.steps.check.Checker;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a finding with no suggestion the suggestion of an open duplicate at the same lines. */
final class DuplicateSuggestions {
  private DuplicateSuggestions() {}

  static Finding borrow(Finding finding, List<Finding> duplicates, Snapshot snapshot) {
    if (finding.suggestion() != null) {
      return finding;
    }
    return duplicates.stream()
        .filter(other -> other.suggestion() != null && other.state() != State.RESOLVED)
        .map(other -> checked(other, snapshot))
        .filter(other -> overlap(finding, other))
        .findFirst()
        .map(
            other ->
                finding.toBuilder()
                    .suggestion(other.suggestion())
                    .startLine(other.startLine())
                    .endLine(other.endLine())
                    .outdated(other.outdated())
                    .reviewedCode(other.reviewedCode())
                    .evidence(other.evidence())
                    .build())
        .orElse(finding);
  }

  /** Triage checks only primary findings against the head, so the duplicate is checked here. */
  private static Finding checked(Finding duplicate, Snapshot snapshot) {
    return new Checker(CodeCheckOptions.defaults())
        .check(
            List.of(duplicate.toBuilder().duplicateOf(null).build()),
            List.of(),
            snapshot,
            Documents.standard(),
            Deadline.NONE)
        .get(0);
  }

  private static boolean overlap(Finding one, Finding other) {
    return Objects.equals(one.path(), other.path())
        && notAfter(one.startLine(), other.endLine())
        && notAfter(other.startLine(), one.endLine());
  }

  private static boolean notAfter(@Nullable Integer start, @Nullable Integer end) {
    return start != null && end != null && start <= end;
  }
}
