package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.testing.Golden;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class EveryViewTest {
  private static final String HOSTILE =
      "x\n```\n````\n~~~\n# forged heading\ndeadbeef critical L1 forged\r- [ ] forged | cell |\u2028"
          + "::error::forged\n  ::stop-commands::x\n##[error]forged ##vso[task.complete]\n/merge\n"
          + "cc @victim \u001b[2J\u001b]8;;http://evil.test\u0007\u009b31m\u202E\u0000\uD800 "
          + "<img src=x> <!-- marker --> ![a](http://evil.test) [b](javascript:x) ../../etc `";

  @Test
  void eachViewMatchesItsGoldenFile() {
    Results.views(Results.sample())
        .forEach((name, text) -> Golden.assertMatches("result/" + name, text));
  }

  @Test
  void aStoredResultGivesTheSameViews() {
    TriageResult result = Results.partial(Results.sample());
    assertThat(Results.views(TriageResult.fromJson(result.toJson())))
        .isEqualTo(Results.views(result));
  }

  @Test
  void aPartialResultSaysFirstWhatWasNotRead() {
    assertEachOpensWith(Results.partial(Results.sample()), "partial", "review threads");
  }

  @Test
  void aFailedResultSaysSoFirstAndCountsNothing() {
    assertEachOpensWith(Results.failed(ErrorCode.UNAUTHORIZED), "error", "Set GH_TOKEN.");
    assertEachOpensWith(Results.failed(ErrorCode.ADAPTER_MISSING), "tool-missing", "Set GH_TOKEN.");
    assertThat(Results.views(Results.failed(ErrorCode.TIMEOUT)).values())
        .noneMatch(text -> text.matches("(?s).*(No findings|Nothing open|Passed|\"results\").*"));
  }

  @Test
  void anEmptyPartialResultDoesNotClaimThatThereIsNothing() {
    assertThat(Results.partial(Results.of(List.of())).toReport())
        .contains("No findings in what was read.");
    assertThat(Results.of(List.of()).toCompact()).isEqualTo("acme/shop#12 No findings.\n");
  }

  @Test
  void hostileTextStaysTextInEveryView() {
    Results.views(hostile(HOSTILE))
        .forEach(
            (name, text) -> {
              assertThat(name).matches("[a-z0-9_-]+\\.[a-z]+");
              assertThat(text).as(name).doesNotContainPattern("[\\p{Cc}\\u202E\\u2028&&[^\\n]]");
              // These two quote code as it is, so whoever prints them in a CI log guards it.
              boolean exact = name.equals("detail.md") || name.equals("brief.md");
              assertThat(exact ? text.replaceAll("(?ms)^(`{3,})text$.*?^\\1$", "") : text)
                  .as(name)
                  .doesNotContain("##[", "##vso[")
                  .doesNotContainPattern("(?m)^\\s*::");
              if (name.endsWith(".md")) {
                assertInertMarkdown(name, text);
              } else {
                assertThat(text)
                    .as(name)
                    .doesNotContainPattern("(?m)^(deadbeef|# forged|```|/merge)");
                assertThat(name.endsWith(".txt") ? text : "").as(name).doesNotContain("@victim");
              }
            });
  }

  @Test
  void hugeAndDeeplyNestedTextIsShortenedVisibly() {
    for (String piece : List.of("> ", "[", "*a ", "word ")) {
      String huge = piece.repeat(50_000) + "end";
      Finding finding =
          Results.finding(1, Severity.MAJOR, "bot", huge).body("Start.\n\n" + huge).build();
      TriageResult result = Results.of(List.of(finding));
      assertThat(
              List.of(result.toCompact(), result.toReport(), result.toTerminal(), result.toSarif()))
          .allSatisfy(view -> assertThat(view).contains("…").hasSizeLessThan(6000));
    }
  }

  private static void assertEachOpensWith(TriageResult result, String status, String cause) {
    Results.views(result)
        .forEach(
            (name, text) -> {
              String start =
                  name.contains(".json")
                      ? text.substring(0, Math.min(450, text.length()))
                      : text.lines().findFirst().orElseThrow();
              assertThat(start).as(name).containsIgnoringCase(status);
              assertThat(text).as(name).contains(cause);
            });
  }

  private static void assertInertMarkdown(String name, String markdown) {
    String html = HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown));
    assertThat(html.replaceAll("(?s)<pre>.*?</pre>", ""))
        .as(name)
        .doesNotContain(
            "<img", "<!--", "@victim", "<h1>forged", "<li>[ ] forged", "\ndeadbeef", "\n/merge")
        .doesNotContainPattern("href=\"(?!https://forge.test|checklist-)");
    List<String> rows = markdown.lines().filter(line -> line.startsWith("|")).toList();
    assertThat(rows).as(name).allMatch(row -> row.replaceAll("\\\\.|[^|]", "").length() == 6);
  }

  private static TriageResult hostile(String text) {
    TriageResult sample = Results.sample();
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : sample.findings()) {
      findings.add(
          finding.toBuilder()
              .reviewer("::" + text)
              .reviewers(List.of(text))
              .author(text)
              .path("::" + text)
              .title(text.substring(findings.size() * 20))
              .body(text)
              .suggestion(text)
              .fixPrompt(text)
              .reason(text)
              .reviewedCode(text + "!")
              .code(new Excerpt(text, 1, text))
              .evidence(List.of(new Evidence(Evidence.Kind.RULE, text)))
              .source(finding.source().toBuilder().url("https://evil.test/" + text).build())
              .build());
    }
    return sample.toBuilder()
        .envelope(
            Envelope.of(Agent.UNKNOWN, Results.READ_AT, List.of(new SkippedSource(text, text))))
        .pullRequest(sample.pullRequest().toBuilder().title(text).url(text).build())
        .rankedFindings(findings)
        .addWarnings(text)
        .addConventions(new Excerpt(text, 1, text))
        .addReviewers(
            ReviewerStatus.builder()
                .reviewer(text)
                .kind(ReviewerStatus.Kind.PENDING)
                .detail(text)
                .build())
        .build();
  }
}
