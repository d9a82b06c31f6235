package dev.prtriage.plan;

import dev.prtriage.model.Action;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import java.util.stream.Stream;

/** Results to plan from, with no parser or policy in between. */
final class Plans {
  static final String FIRST = "a1b2c3d4";
  static final String SECOND = "e5f6a7b8";
  static final String COPY = "0c0ffee0";

  private Plans() {}

  static Finding.Builder finding(String id, Action action) {
    return Finding.builder()
        .id(id)
        .reviewer("coderabbit")
        .author("coderabbitai[bot]")
        .source(
            Source.builder()
                .kind(Source.Kind.THREAD)
                .commentId(id)
                .url(Snapshots.URL + "#discussion_r" + id)
                .build())
        .path("src/Cart.java")
        .startLine(10)
        .endLine(12)
        .severity(Severity.MAJOR)
        .title("The `total` overflows for a[0] * n")
        .fingerprint("print of " + id)
        .action(action)
        .reason("The suggestion changes nothing.");
  }

  static TriageResult result(Finding.Builder... findings) {
    return TriageResult.builder()
        .envelope(Envelope.of(Agent.UNKNOWN, Snapshots.NOW, List.of()))
        .pullRequest(Snapshots.pullRequest())
        .rankedFindings(Stream.of(findings).map(Finding.Builder::build).toList())
        .build();
  }

  /** A fix, a dismissal that covers a duplicate, and two tasks. */
  static Plan sample() {
    return Plan.propose(
            result(
                finding(FIRST, Action.FIX),
                finding(SECOND, Action.DISMISS),
                finding(COPY, Action.NONE).duplicateOf(SECOND)))
        .withHint(FIRST, "Use a long, as the café’s checkout does.")
        .withCommitGroup(FIRST, "totals")
        .withTask(Task.of("Write the missing tests.", "src/test/Cart Test.java", "a,b.txt"))
        .withTask(
            Task.builder()
                .instruction("Try an immutable cart.")
                .sideBranch("alt/immutable-cart")
                .build());
  }
}
