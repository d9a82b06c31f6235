package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.json.Json;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;

/** GitHub's annotations and GitLab's code quality report. */
class CiReportsTest {
  private static Finding.Builder finding(int number, Severity severity, String title) {
    return Results.finding(number, severity, "alice", title)
        .path("Cart.java")
        .startLine(3)
        .endLine(5);
  }

  @Test
  void whatFailsTheGateIsAnErrorAndTheRestAWarning() {
    TriageResult result =
        Results.of(
            List.of(
                finding(1, Severity.MAJOR, "It overflows").build(),
                finding(2, Severity.MINOR, "Rename it").build()));

    List<String> lines = result.toAnnotations(Severity.MAJOR).lines().toList();

    assertThat(lines).hasSize(2);
    assertThat(lines.get(0))
        .startsWith(
            "::error file=Cart.java,line=3,endLine=5,title=" + result.findings().get(0).id())
        .contains("::It overflows");
    assertThat(lines.get(1)).startsWith("::warning ");
  }

  @Test
  void aCommentCannotAddAPropertyOrACommand() {
    Finding finding =
        finding(1, Severity.MAJOR, "100%0A\n::add-mask::x ##[error]y").path("a,line=9::b").build();

    assertThat(Results.of(List.of(finding)).toAnnotations(Severity.MAJOR))
        .hasLineCount(1)
        .startsWith("::error file=a%2Cline=9%3A%3Ab,line=3,")
        .contains("100%250A")
        .doesNotContain("##[");
  }

  @Test
  void aPathThatLeavesTheRepositoryIsLeftOut() {
    TriageResult result = Results.of(List.of(finding(1, Severity.MAJOR, "T").path("../x").build()));

    assertThat(result.toAnnotations(Severity.MAJOR)).startsWith("::error title=");
    assertThat(issues(result).get(0).get("location").get("path").text()).isEqualTo(".");
  }

  @Test
  void eachOpenFindingIsOneIssueWithTheKeysThatGitLabRequires() {
    TriageResult result = Results.sample();

    assertThat(issues(result))
        .allSatisfy(
            issue -> {
              assertThat(issue.keys())
                  .containsExactly(
                      "description", "check_name", "fingerprint", "severity", "location");
              assertThat(issue.get("severity").text()).isIn("critical", "major", "minor", "info");
              assertThat(issue.get("location").get("lines").get("begin").intValue()).isPositive();
            })
        .map(issue -> issue.get("fingerprint").text())
        .containsExactlyInAnyOrderElementsOf(
            result.openFindings().stream().map(Finding::id).toList());
    assertThat(issues(Results.of(List.of()))).isEmpty();
  }

  @Test
  void aRunThatDidNotReadEverythingSaysSoFirst() {
    for (TriageResult result :
        List.of(Results.failed(ErrorCode.TIMEOUT), Results.partial(Results.of(List.of())))) {
      assertThat(result.toAnnotations(Severity.MAJOR)).startsWith("::error title=");
      assertThat(issues(result).get(0).get("severity").text()).isEqualTo("blocker");
    }
  }

  private static List<Json> issues(TriageResult result) {
    return Json.parse(result.toCodeQuality()).items();
  }
}
