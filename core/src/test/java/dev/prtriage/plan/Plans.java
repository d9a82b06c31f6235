package dev.prtriage.plan;

import dev.prtriage.model.Action;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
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

  static Plan rich() {
    return Plan.propose(richResult());
  }

  /** A fix with a duplicate, a question, one rule at two places, and a likely fix. */
  static TriageResult richResult() {
    return result(
        finding(FIRST, Action.FIX)
            .body("Two **large** prices wrap around.\n\n```java\nint total = a * n;\n```")
            .addReplies(new Reply("dana", "Can that happen?"))
            .addEvidence(new Evidence(Evidence.Kind.CORROBORATED, "greptile found the same."))
            .reviewedCode("int total = 0;")
            .suggestion("long total = 0;")
            .approach("Widen the field.")
            .reason("The checks found nothing against it."),
        finding(SECOND, Action.ASK)
            .title("What is the second price for?")
            .draftReply("It is for gift cards.")
            .addOptions("Explain it in a comment.", "Rename the field.")
            .reason("The reviewer asks a question."),
        unusedImport("11111111", "src/A.java"),
        unusedImport("22222222", "src/B.java"),
        finding("33333333", Action.ASK)
            .title("The stream is never closed")
            .severity(Severity.MINOR)
            .addEvidence(
                new Evidence(Evidence.Kind.LIKELY_FIXED, "`close()` was added at line 11."))
            .fixDiff("@@ -10,1 +10,2 @@\n write(out);\n+out.close();")
            .reason("`close()` was added at line 11."),
        finding(COPY, Action.NONE).duplicateOf(FIRST));
  }

  static Finding.Builder unusedImport(String id, String path) {
    return finding(id, Action.DISMISS)
        .title("Remove the unused import from this file")
        .path(path)
        .severity(Severity.MINOR)
        .reason("Generated code.");
  }
}
