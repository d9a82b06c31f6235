package dev.prtriage.policy;

import static dev.prtriage.policy.ReviewedProject.BOT;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.Action;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Status;
import dev.prtriage.model.Verdict;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValidatorTest {
  private static final String POINT = "The lookup can return a negative amount.";
  private final ReviewedProject project = new ReviewedProject();
  private final List<ValidationRequest> requests = new CopyOnWriteArrayList<>();

  private void judgeAll(Verdict verdict, int confidence, Severity severity) {
    project.client.validator(
        request -> {
          requests.add(request);
          return request.findings().stream()
              .map(
                  finding ->
                      Judgement.of(finding.id(), verdict, confidence, "The schema forbids it.")
                          .toBuilder()
                          .severity(severity)
                          .build())
              .toList();
        });
  }

  @Test
  void itGetsTheCodeTheThreadTheDescriptionAndTheConventions() {
    project.description("Adds a cart.").file(Snapshots.BASE, "CLAUDE.md", "Be brief.");
    project.thread(
        "reviewer",
        HEAD,
        Snapshots.anchor(PATH, 6, 6),
        POINT,
        Snapshots.reply(50, Snapshots.AUTHOR, "It cannot."),
        Snapshots.reply(51, "reviewer", "I disagree, it still can."));
    judgeAll(Verdict.VALID, 90, null);

    Finding finding = project.finding();

    ValidationRequest request = requests.get(0);
    assertThat(request.pullRequest().description()).isEqualTo("Adds a cart.");
    assertThat(request.conventions()).extracting(Excerpt::text).containsExactly("Be brief.");
    assertThat(request.findings().get(0).code().text()).contains(line(6));
    assertThat(request.replies().get(finding.id()))
        .extracting(Comment::id)
        .containsExactly("50", "51");
  }

  @ParameterizedTest
  @CsvSource({"Major, 70, MINOR, DISMISS", "Major, 69, MAJOR, ASK", "Critical, 99, MINOR, ASK"})
  void aSureVerdictDecidesAndCorrectsTheSeverity(
      String label, int confidence, Severity severity, Action action) {
    judgeAll(Verdict.FALSE_POSITIVE, confidence, Severity.MINOR);

    Finding finding = project.comment(6, 6, label + ": " + POINT).finding();

    assertThat(tuple(finding.verdict(), finding.confidence(), finding.severity(), finding.action()))
        .isEqualTo(tuple(Verdict.FALSE_POSITIVE, confidence, severity, action));
    assertThat(finding.reason()).contains("The schema forbids it.");
  }

  @Test
  void aRulesSeverityStandsAndWhatARuleDismissesIsNotSent() {
    project
        .comment(6, 6, POINT)
        .comment(11, 11, "Call clear instead.")
        .client
        .rules(
            Rules.of(
                Rule.builder()
                    .addTexts("negative")
                    .newSeverity(Severity.MAJOR)
                    .reason("Money.")
                    .build(),
                Rule.builder().addTexts("clear").action(Action.DISMISS).reason("Taste.").build()));
    judgeAll(Verdict.VALID, 90, Severity.NITPICK);

    assertThat(project.run().findings().get(0).severity()).isEqualTo(Severity.MAJOR);
    assertThat(requests.get(0).findings()).extracting(Finding::title).containsExactly(POINT);
  }

  @Test
  void groupsAreByFileAndHoldAtMostEight() {
    List<String> matters =
        List.of(
            "overflow",
            "rounding",
            "locking",
            "naming",
            "logging",
            "caching",
            "timeouts",
            "encoding",
            "sorting");
    matters.forEach(
        matter ->
            project.comment(
                matters.indexOf(matter) + 1, matters.indexOf(matter) + 1, "Mind " + matter + "."));
    project
        .thread(BOT, HEAD, Snapshots.anchor("src/Tax.java", 1, 1), POINT)
        .client
        .codeCheck(CodeCheckOptions.builder().validatorConcurrency(1).build());
    judgeAll(Verdict.VALID, 90, null);

    assertThat(project.run().openFindings())
        .hasSize(10)
        .allMatch(finding -> finding.verdict() == Verdict.VALID);
    assertThat(requests).extracting(request -> request.findings().size()).containsExactly(8, 1, 1);
  }

  static Stream<Validator> faultyValidators() {
    return Stream.of(
        request -> {
          throw new IOException("no model");
        },
        request -> {
          throw new AssertionError();
        },
        request -> null,
        request -> List.of(),
        request ->
            List.of(Judgement.of("ffffffff", Verdict.FALSE_POSITIVE, 99, "Another finding.")),
        request ->
            List.of(
                Judgement.of(request.findings().get(0).id(), Verdict.VALID, 101, "Off the scale.")),
        request ->
            Stream.of(Verdict.FALSE_POSITIVE, Verdict.VALID)
                .map(verdict -> Judgement.of(request.findings().get(0).id(), verdict, 99, "Both."))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("faultyValidators")
  void aFaultyValidatorLeavesTheFindingUnjudgedAndTheResultSaysSo(Validator validator) {
    project.comment(6, 6, POINT).client.validator(validator);

    TriageResult result = project.run();

    Finding finding = result.openFindings().get(0);
    assertThat(finding.verdict()).isNull();
    assertThat(finding.reason()).contains("did not judge");
    assertThat(result.warnings()).singleElement().asString().contains("unjudged", finding.id());
  }

  @Test
  void aCallThatHangsHoldsUpNeitherTheRunNorTheNextCall() throws InterruptedException {
    Semaphore release = new Semaphore(0);
    CountDownLatch calls = new CountDownLatch(2);
    project
        .comment(6, 6, POINT)
        .thread(BOT, HEAD, Snapshots.anchor("src/Tax.java", 1, 1), "Round the rate.");
    project
        .client
        .codeCheck(
            CodeCheckOptions.builder()
                .validatorConcurrency(1)
                .validatorTimeout(Duration.ofMillis(200))
                .build())
        .validator(
            request -> {
              calls.countDown();
              release.acquireUninterruptibly();
              return List.of();
            });

    TriageResult result = project.run();
    release.release(2);

    assertThat(result.openFindings()).hasSize(2).allMatch(finding -> finding.verdict() == null);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("did not answer within 200 ms");
    assertThat(calls.await(1, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void aMissingProgramIsToolMissing() {
    project
        .comment(6, 6, POINT)
        .client
        .validator(
            request -> {
              throw new ForgeException(ErrorCode.PROGRAM_MISSING, "Install it.");
            });

    assertThat(project.run().status()).isEqualTo(Status.TOOL_MISSING);
  }
}
