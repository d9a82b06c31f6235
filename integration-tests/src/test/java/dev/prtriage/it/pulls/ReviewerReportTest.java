package dev.prtriage.it.pulls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.FindingOutcome;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Verdict;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.Validator;
import dev.prtriage.result.ReviewerReport;
import dev.prtriage.result.ReviewerScore;
import dev.prtriage.result.TerminalOptions;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryPullRequest;
import dev.prtriage.testing.InMemoryThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewerReportTest {
  private static final RepoRef REPO = RepoRef.parse("acme/shop");
  private static final String RABBIT = "coderabbitai[bot]";
  private static final String DEVIN = "devin-ai-integration[bot]";
  private static final String CART = "class Cart {\n  int total;\n  String n;\n}\n";
  private static final String OVERFLOW = "The `total` overflows for large carts. Use a long.";
  private static final String NAMING = "Rename the field `n` to say what it holds.";

  private final InMemoryForge forge = new InMemoryForge();

  private InMemoryPullRequest pull(int number, Lifecycle state) {
    return forge
        .pullRequest("acme/shop#" + number)
        .file("Cart.java", CART)
        .edit(pull -> pull.author("dana").state(state));
  }

  private ReviewerReport report() {
    return forge.triage().build().pullRequests().reviewers(REPO, 30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                               | ''                          | ''             | IGNORED
      ''                               | ''                          | resolve        | OTHER
      ''                               | ''                          | change resolve | FIX_ASSUMED
      ''                               | ✅ **Resolved**: It is long. | ''             | FIX_CONFIRMED
      Done.                            | ''                          | ''             | FIX_REPORTED
      Düzeltildi.                      | ✅ **Resolved**: It is long. | ''             | FIX_CONFIRMED
      Düzeltildi.                      | ''                          | change resolve | FIX_ASSUMED
      A cart holds ten items at most.  | ''                          | resolve        | DISMISSED
      A cart does not get so large.    | ✅ **Resolved**              | ''             | DISMISSED
      This is intentional.             | ''                          | change resolve | DISMISSED
      I will do that in a follow-up.   | ''                          | ''             | OTHER
      """)
  void tellsWhatBecameOfAFinding(String answer, String last, String steps, FindingOutcome outcome) {
    InMemoryPullRequest pull = pull(1, Lifecycle.MERGED);
    InMemoryThread thread = pull.thread(DEVIN, "Cart.java", 2, OVERFLOW);
    if (!answer.isEmpty()) {
      thread.reply("dana", answer);
    }
    if (!last.isEmpty()) {
      thread.reply(DEVIN, last);
    }
    if (steps.contains("change")) {
      pull.push(Map.of("Cart.java", CART.replace("int", "long")));
    }
    if (steps.contains("resolve")) {
      thread.resolve();
    }

    assertThat(report().reviewers().get(0).outcomes()).containsExactly(entry(outcome, 1));
  }

  private void twoPullRequests() {
    InMemoryPullRequest first = pull(1, Lifecycle.MERGED);
    first.thread(RABBIT, "Cart.java", 2, OVERFLOW).reply("dana", "Done.").resolve();
    first.thread("alice", "Cart.java", 2, OVERFLOW);
    first.thread(RABBIT, "Cart.java", 3, NAMING + "\n```suggestion\n  String name;\n```");
    first.push(Map.of("Cart.java", CART.replace(" n;", " name;")));
    InMemoryPullRequest second = pull(2, Lifecycle.OPEN);
    second.thread(RABBIT, "Cart.java", 3, NAMING + "\n```suggestion\n  String n;\n```");
    second.thread("dana", "Cart.java", 2, "Should this be a long?");
    second.comment("kilo-code-bot[bot]", "No Issues Found");
  }

  @Test
  void addsUpEachReviewerButNotTheAuthor() {
    twoPullRequests();

    ReviewerReport report = report();

    assertThat(report.reviewers())
        .extracting(
            ReviewerScore::reviewer,
            ReviewerScore::person,
            ReviewerScore::pullRequests,
            ReviewerScore::findings,
            ReviewerScore::fixed,
            ReviewerScore::fixedAlone,
            ReviewerScore::fixedPercent)
        .containsExactly(
            tuple("coderabbit", false, 2, 3, 2, 1, 100),
            tuple("kilo", false, 1, 0, 0, 0, null),
            tuple("alice", true, 1, 1, 1, 0, 100));
    assertThat(report.reviewers().get(0).doubts())
        .containsExactly(entry(Evidence.Kind.NOOP_SUGGESTION, 1));
    assertThat(forge.writes()).isEmpty();
  }

  @Test
  void theViewsSayWhatFixedRestsOnAndMarkFewFindings() {
    twoPullRequests();

    ReviewerReport report = report();

    assertThat(report.toTerminal(TerminalOptions.builder().width(60).build()))
        .startsWith(
            """
            acme/shop: 3 reviewers in 2 pull requests
            █ fixed  ▓ dismissed  ▒ other  ░ ignored

            coderabbit         █████████████████████████████ 100%* fixed
              3 findings in 2 pull requests: 2 fixed (1 that nobody else
              raised), 1 waiting.
              Fixes: 1 reported, 1 in code.
              Doubted by the checks: 1 noop suggestion.
            """)
        .contains("Fixed means", "fewer than 10 findings");
    assertThat(report.toMarkdown())
        .contains("| coderabbit | 2 | 3 | 2 | 100%\\* | 1 | 0 | 0 | 0 | 1 | 1 |", "Fixed means");
  }

  @Test
  void addsUpTheKindsOfFalsePositives() {
    pull(1, Lifecycle.MERGED).thread(RABBIT, "Cart.java", 2, OVERFLOW);
    pull(2, Lifecycle.MERGED).thread(RABBIT, "Cart.java", 2, OVERFLOW);
    Validator judge =
        request ->
            request.findings().stream()
                .map(
                    one ->
                        Judgement.of(one.id(), Verdict.FALSE_POSITIVE, 95, "Limits.java caps it.")
                            .toBuilder()
                            .falsePositiveKind(FalsePositiveKind.MISSED_ANOTHER_FILE)
                            .build())
                .toList();

    ReviewerReport report =
        forge.triage().validator(judge).build().pullRequests().reviewers(REPO, 5);

    assertThat(report.toMarkdown()).contains("False positives: 2 missed another file.");
    assertThat(report.toJson()).contains("\"missed_another_file\": 2");
  }

  @Test
  void readsTheNewestOfAnyStateAndReportsProgress() {
    IntStream.rangeClosed(1, 12)
        .forEach(
            n ->
                pull(n, n % 2 == 0 ? Lifecycle.CLOSED : Lifecycle.MERGED)
                    .thread(RABBIT, "Cart.java", 2, OVERFLOW));
    List<String> progress = new ArrayList<>();

    ReviewerReport report =
        forge
            .triage()
            .build()
            .pullRequests()
            .reviewers(REPO, 10, (result, done, total) -> progress.add(done + "/" + total));

    assertThat(report.pullRequests())
        .extracting(PrRef::number)
        .hasSize(10)
        .startsWith(12)
        .endsWith(3);
    assertThat(progress).hasSize(10).endsWith("10/10");
    assertThat(report.reviewers().get(0).hasFewFindings()).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forge.triage().build().pullRequests().reviewers(REPO, 0));
  }

  @Test
  void aFailedReadIsNoEmptyReport() {
    twoPullRequests();
    forge.failReads(ErrorCode.UNAUTHORIZED);

    ReviewerReport report = report();

    assertThatIllegalStateException().isThrownBy(report::reviewers);
    assertThat(report.toJson()).contains("\"reviewers\": null");
    assertThat(List.of(report.toMarkdown(), report.toTerminal(TerminalOptions.defaults())))
        .allSatisfy(view -> assertThat(view).contains("ERROR").doesNotContain("0 reviewers"));
  }
}
