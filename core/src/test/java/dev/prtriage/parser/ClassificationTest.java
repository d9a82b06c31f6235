package dev.prtriage.parser;

import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static dev.prtriage.testing.Snapshots.triage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ClassificationTest {
  @ParameterizedTest
  @CsvFileSource(resources = "categories.txt", delimiter = '§')
  void derivesCategoryAndSeverityFromWhatIsDescribed(String expected, String body) {
    Finding finding = result("mika", body).findings().get(0);

    assertThat(finding.category() + " " + finding.severity()).isEqualTo(expected);
    assertThat(finding.reviewerSeverity()).isIn(null, finding.severity());
  }

  @Test
  void aCommittedKeyFailsTheGate() {
    TriageResult result = result("helper[bot]", "An API key is hard-coded in this file.");

    assertThat(result.toGate(Severity.MAJOR).passed()).isFalse();
  }

  @Test
  void theReviewersOwnSeverityStands() {
    Finding finding = result("mika", "nit: the password is hardcoded.").findings().get(0);

    assertThat(finding.category()).isEqualTo(Category.SECURITY);
    assertThat(finding.severity()).isEqualTo(Severity.NITPICK);
  }

  @Test
  void aSuggestionThatOnlyRewordsACommentIsDocs() {
    String body = "```suggestion\n// Totals are in cents.\n```";

    assertThat(result("mika", body).findings().get(0).category()).isEqualTo(Category.DOCS);
  }

  private static TriageResult result(String login, String body) {
    return triage(snapshot().addThreads(thread(1, login, body)));
  }
}
