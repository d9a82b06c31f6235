package dev.prtriage;

import static dev.prtriage.testing.Snapshots.anchor;
import static dev.prtriage.testing.Snapshots.client;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Action;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Status;
import dev.prtriage.policy.Rule;
import dev.prtriage.policy.Rules;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import org.junit.jupiter.api.Test;

class FilterTest {
  private static final Snapshot FEEDBACK =
      snapshot()
          .addThreads(
              thread(
                  1,
                  "one[bot]",
                  anchor("A.java", 5, 5),
                  "[P3] The retry loop never sleeps between attempts."),
              thread(
                  2,
                  "two[bot]",
                  anchor("A.java", 5, 5),
                  "[P1] This retry loop never sleeps between its attempts, so it floods the server."),
              thread(3, "maintainer", anchor("B.java", 9, 9), "nit: trailing space"))
          .build();

  @Test
  void aFloorCountsAGroupAtItsHighestSeverityAndSaysWhatItLeftOut() {
    TriageResult result = client().minimumSeverity(Severity.MAJOR).build().replay(FEEDBACK);

    assertThat(result.findings())
        .extracting(finding -> finding.source().commentId())
        .containsExactlyInAnyOrder("1", "2");
    assertThat(result.setAside())
        .singleElement()
        .satisfies(
            entry -> {
              assertThat(entry.source().commentId()).isEqualTo("3");
              assertThat(entry.reason()).contains("below major");
            });
    assertThat(result.warnings()).singleElement().asString().contains("left out 1 of 3");
  }

  @Test
  void aChosenReviewersDuplicateKeepsItsPrimary() {
    TriageResult result = client().onlyReviewers("Two[bot]").build().replay(FEEDBACK);

    assertThat(result.openFindings())
        .extracting(finding -> finding.source().commentId())
        .containsExactly("1");
    assertThat(result.setAside())
        .extracting(entry -> entry.source().commentId())
        .containsExactly("3");
  }

  @Test
  void aNameThatNobodyBearsPassesNoGate() {
    TriageResult result = client().onlyReviewers("coderabit").build().replay(FEEDBACK);

    assertThat(result.isClean()).isFalse();
    assertThat(result.toGate(Severity.CRITICAL).exitCode()).isEqualTo(2);
    assertThat(result.toGate(Severity.CRITICAL).message())
        .contains("coderabit", "Correct the name");
  }

  @Test
  void aTypoBesideAKnownNameCountsOnlyIfFindingsAreLeftOut() {
    TriageClient client = client().onlyReviewers("copilot", "tow").build();

    assertThat(client.replay(FEEDBACK).toGate(Severity.CRITICAL).exitCode()).isEqualTo(2);
    assertThat(client.replay(Snapshots.snapshot().build()).isClean()).isTrue();
  }

  @Test
  void aKnownOrConfiguredReviewerMayBeSilent() {
    assertThat(client().onlyReviewers("copilot").build().replay(FEEDBACK).isClean()).isTrue();
    assertThat(
            client()
                .reviewerLogin("ci", "house")
                .onlyReviewers("house")
                .build()
                .replay(FEEDBACK)
                .isClean())
        .isTrue();
  }

  @Test
  void anUnknownNameInARuleIsOnlyAWarning() {
    Rule rule =
        Rule.builder()
            .addReviewers("@Copilot", "two", "tow")
            .action(Action.ASK)
            .reason("Ours.")
            .build();

    TriageResult result = client().rules(Rules.of(List.of(rule))).build().replay(FEEDBACK);

    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.warnings()).singleElement().asString().contains("A rule names tow");
  }

  @Test
  void aLoginMatchesWithoutItsBotSuffix() {
    assertThat(client().onlyReviewers("@two").build().replay(FEEDBACK).openFindings()).hasSize(1);
  }

  @Test
  void aMisspeltReviewerShowsInTheWarning() {
    assertThat(client().onlyReviewers("tow").build().replay(FEEDBACK).warnings())
        .singleElement()
        .asString()
        .contains("tow", "3 of 3");
  }
}
