package dev.prtriage.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import java.util.Objects;

/** Triages one comment, and shows its findings one to a line. */
final class Parsing {
  private Parsing() {}

  static Finding inline(String login, String body) {
    List<Finding> findings =
        Snapshots.triage(Snapshots.snapshot().addThreads(Snapshots.thread(1, login, body)))
            .findings();
    assertThat(findings).hasSize(1);
    return findings.get(0);
  }

  static TriageResult review(String login, String body, ReviewThread... threads) {
    return Snapshots.triage(
        Snapshots.snapshot().addReviews(Snapshots.review(50, login, body)).addThreads(threads));
  }

  static TriageResult conversation(String login, String body, ReviewThread... threads) {
    return Snapshots.triage(
        Snapshots.snapshot()
            .addConversation(Snapshots.conversation(50, login, body))
            .addThreads(threads));
  }

  /**
   * Returns "severity path:start-end title" for each finding, with the reviewer's own severity
   * where it gave one.
   */
  static List<String> points(TriageResult result) {
    return result.findings().stream()
        .map(
            finding ->
                Objects.requireNonNullElse(finding.reviewerSeverity(), finding.severity())
                    + " "
                    + Objects.requireNonNullElse(finding.path(), "-")
                    + (finding.startLine() == null
                        ? ""
                        : ":" + finding.startLine() + "-" + finding.endLine())
                    + " "
                    + finding.title())
        .toList();
  }

  static List<String> reasons(TriageResult result) {
    return result.setAside().stream().map(SetAside::reason).toList();
  }

  /** Lets a table's cell hold several lines. */
  static String lines(String cell) {
    return cell.replace("¶", "\n\n").replace("↵", "\n");
  }
}
