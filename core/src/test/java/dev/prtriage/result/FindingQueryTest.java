package dev.prtriage.result;

import static dev.prtriage.result.Results.finding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.plan.Plan;
import dev.prtriage.testing.Snapshots;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingQueryTest {
  private static final TriageResult RESULT =
      Results.of(
          List.of(
              finding(1, Severity.CRITICAL, "coderabbit", "The key leaks")
                  .category(Category.SECURITY)
                  .path("src/a.js")
                  .action(Action.ASK)
                  .build(),
              finding(2, Severity.MAJOR, "copilot", "The loop never ends")
                  .path("src/b.ts")
                  .state(State.PENDING)
                  .action(Action.WAIT)
                  .build(),
              finding(3, Severity.MINOR, "coderabbit", "The link is dead")
                  .path("my docs/c.md")
                  .action(Action.FIX)
                  .build(),
              finding(4, Severity.MINOR, "mika", "Dead link")
                  .byPerson(true)
                  .duplicateOf("a0000003")
                  .build(),
              finding(5, Severity.NITPICK, "copilot", "Sort the imports")
                  .path(null)
                  .action(Action.ASK)
                  .addEvidence(new Evidence(Evidence.Kind.LIKELY_FIXED, "They were sorted."))
                  .build(),
              finding(6, Severity.NITPICK, "copilot", "Rename it").state(State.RESOLVED).build()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          severity:nitpick                      | 5
          severity:<=minor                      | 35
          severity:<minor                       | 5
          severity:>=major                      | 12
          Severity:>MAJOR,nitpick               | 15
          reviewer:coderabbitai[bot],copilot    | 1325
          reviewer:@Mika                        | 3
          -reviewer:mika is:my-turn             | 15
          reviewer:gemini                       | ''
          path:src/*.{js,ts}                    | 12
          path:"my docs/**",b.ts                | 32
          -path:src/**                          | 35
          category:security action:ask          | 1
          state:pending                         | 2
          is:bot                                | 125
          is:person,likely-fixed                | 35
          is:remark                             | ''
          """)
  void choosesOpenFindingsInTheOrderOfTheList(String query, String numbers) {
    assertThat(numbersOf(RESULT.select(FindingQuery.parse(query)))).isEqualTo(numbers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '              | is empty
          severty:major    | severity, reviewer, path
          severity:huge    | critical, major
          severity:major,  | lacks a value
          major            | lacks a value
          is:open          | bot, person
          path:"a b        | not closed
          -reviewer:mka    | Correct the name
          reviewer:@me     | Give the login
          """)
  void aMistakeIsAnErrorAndNeverAnEmptyList(String query, String remedy) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RESULT.where(FindingQuery.parse(query)))
        .withMessageContaining(remedy);
  }

  @Test
  void whatIsLeftOutIsAlwaysSetAsideAndCounted() {
    List<String> terms =
        List.of("is:bot", "severity:<=minor", "path:src/**", "state:new", "reviewer:copilot");
    Random random = new Random(7);
    for (int round = 0; round < 100; round++) {
      String query =
          random
              .ints(2, 0, terms.size())
              .mapToObj(i -> (random.nextBoolean() ? "-" : "") + terms.get(i))
              .collect(Collectors.joining(" "));
      TriageResult narrowed = RESULT.where(FindingQuery.parse(query)).limit(1 + random.nextInt(3));

      assertThat(narrowed.findings().size() + narrowed.setAside().size()).as(query).isEqualTo(6);
      assertThat(narrowed.toCompact()).contains("left out");
      assertThat(narrowed.finding("a0000004").isPresent())
          .isEqualTo(narrowed.finding("a0000003").isPresent());
    }
  }

  @Test
  void whatAQueryLeavesOutStillCountsAlsoAfterSaving() {
    TriageResult none = RESULT.where(FindingQuery.parse("reviewer:gemini"));

    for (TriageResult result : List.of(none, TriageResult.fromJson(none.toJson()))) {
      assertThat(result.isClean()).isFalse();
      assertThat(result.toGate(Severity.MAJOR).exitCode()).isEqualTo(1);
      assertThat(result.toGate(Severity.MAJOR).verdict()).contains("2 open findings");
      assertThat(result.toTerminal()).contains("No open finding was chosen");
      assertThat(result.toCodeQuality()).contains("left out: 1 critical, 1 major");
      assertThat(Plan.propose(result).toMarkdown()).contains("left out 4 open findings");
    }
    assertThat(RESULT.where(FindingQuery.parse("is:bot")).limit(1).leftOut())
        .containsOnlyKeys(Severity.MAJOR, Severity.MINOR, Severity.NITPICK);
  }

  @Test
  void theSummaryCountsWhatWasSetAsideWithoutQuotingIt() {
    Source source = RESULT.findings().get(0).source();
    TriageResult.Builder result = RESULT.toBuilder();
    for (int i = 0; i < 300; i++) {
      result.addSetAside(new SetAside(source, SetAside.PARTS + ": summary \"Secret " + i + "\""));
    }

    assertThat(result.build().toGate(Severity.MAJOR).toComment(2000))
        .hasSizeLessThan(2000)
        .contains("300 set aside as parts")
        .doesNotContain("Secret");
  }

  @Test
  void aNumberInATitleLeavesNoCrossReferenceFromTheSummary() {
    String text = "Like acme/shop#3 and !4, this leaks the file.";
    TriageResult result =
        Snapshots.triage(Snapshots.snapshot().addThreads(Snapshots.thread(1, "mika", text)));

    assertThat(result.toGate(Severity.NITPICK).toComment(2000))
        .contains("acme/shop")
        .doesNotContain("#3", "!4");
  }

  @Test
  void aDebatedSuggestionShowsTheObjectionBesideTheLastWord() {
    Finding debated =
        finding(1, Severity.MAJOR, "mika", "Wait longer")
            .author("mika")
            .suggestion("TIMEOUT = 60")
            .action(Action.ASK)
            .addReplies(new Reply("bob", "The gateway gives up at 45."))
            .addReplies(new Reply("mika", "I would still raise it."))
            .build();

    assertThat(Results.of(List.of(debated)).toCompact())
        .contains("< bob: The gateway gives up at 45.\n  < mika: I would still raise it.");
  }

  @Test
  void aFailedRunStaysFailed() {
    TriageResult failed = Results.failed(ErrorCode.TIMEOUT);

    assertThat(failed.where(FindingQuery.parse("is:bot")).limit(1)).isEqualTo(failed);
    assertThat(failed.toLines(FindingOrder.FILE)).startsWith("ERROR");
  }

  @Test
  void aRejectedAnswerShowsTheObjectionAndNotTheThanks() {
    String reply = "Thanks for the quick fix! Nice work. But the file still leaks on an error.";
    TriageResult result =
        Results.of(
            List.of(
                finding(1, Severity.MAJOR, "mika", "The file leaks")
                    .state(State.REJECTED)
                    .addReplies(new Reply("mika", reply))
                    .build()));

    assertThat(List.of(result.toCompact(), result.toTerminal(), result.toReport()))
        .allSatisfy(view -> assertThat(view).contains("…But the file").doesNotContain("Thanks"));
  }

  @Test
  void aMissingReviewNamesItsPush() {
    ReviewerStatus.Builder skipped =
        ReviewerStatus.builder().reviewer("cursor").kind(ReviewerStatus.Kind.DID_NOT_REVIEW);

    assertThat(
            RESULT.toBuilder()
                .addReviewers(skipped.at(Instant.parse("2026-01-02T03:04:05Z")).build())
                .addReviewers(skipped.commit("0123456789").build())
                .addReviewers(skipped.commit(RESULT.pullRequest().headSha()).build())
                .build()
                .toCompact())
        .contains("the last push before 2026-01-02 03:04 UTC", "an earlier push, 0123456")
        .contains("did not review the latest push");
  }

  private static String numbersOf(List<Finding> findings) {
    return findings.stream().map(one -> one.id().substring(7)).collect(Collectors.joining());
  }
}
