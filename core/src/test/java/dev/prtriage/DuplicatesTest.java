package dev.prtriage;

import static dev.prtriage.testing.Snapshots.anchor;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static dev.prtriage.testing.Snapshots.triage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicatesTest {
  private static final String CART = "src/Cart.java";
  private static final String LEAK =
      "`openLedger` leaks its stream when parsing throws. Close the stream with try-with-resources.";
  private static final String LEAK_AGAIN =
      "The stream from `openLedger` is never closed if parsing throws, so it leaks. Wrap it in try-with-resources.";
  private static final List<String> UNRELATED =
      List.of(
          "A null coupon crashes here.",
          "This timestamp is in the local zone; store UTC.",
          "The customer's address is logged in plain text.",
          "Rename this variable: it is a list, not a count.",
          "Rounding each item separately drifts by a cent.",
          "No test covers the empty basket.");

  private static ReviewThread at(int id, String login, int line, String body) {
    return thread(id, login, anchor(CART, line, line), body);
  }

  private static Finding from(TriageResult result, int commentId) {
    return result.findings().stream()
        .filter(finding -> finding.source().commentId().equals(String.valueOf(commentId)))
        .findFirst()
        .orElseThrow();
  }

  private static ReviewThread inEarlierRound(ReviewThread thread, String commit, String code) {
    Anchor lost =
        thread.root().anchor().toBuilder()
            .startLine(null)
            .endLine(null)
            .outdated(true)
            .diffHunk("+" + code)
            .build();
    return thread.toBuilder()
        .root(thread.root().toBuilder().commit(commit).anchor(lost).build())
        .build();
  }

  @Test
  void whereTheForgeNamesNoReviewTwoPlacesPostedTogetherAreTwoFindings() {
    ReviewThread first = at(1, "one[bot]", 20, LEAK);
    // A comment's id gives its time in seconds.
    ReviewThread together = at(2, "one[bot]", 23, LEAK_AGAIN);
    ReviewThread later = at(3600, "one[bot]", 23, LEAK_AGAIN);

    assertThat(triage(snapshot().addThreads(first, together)).openFindings()).hasSize(2);
    assertThat(triage(snapshot().addThreads(first, later)).openFindings()).hasSize(1);
  }

  @Test
  void mergesOneDefectThatTwoReviewersPutDifferently() {
    TriageResult result =
        triage(
            snapshot()
                .addThreads(
                    at(1, "one[bot]", 20, LEAK), at(2, "two[bot]", 20, "[P1] " + LEAK_AGAIN)));

    Finding primary = from(result, 1);
    assertThat(result.openFindings()).containsExactly(primary);
    assertThat(primary.severity()).isEqualTo(Severity.MAJOR);
    assertThat(primary.reviewers()).hasSize(2);
    assertThat(primary.duplicateSources()).extracting(Source::threadId).containsExactly("T2");
    assertThat(from(result, 2).duplicateOf()).isEqualTo(primary.id());
    assertThat(from(result, 2).reason()).contains(primary.id(), "alike", "on the same lines");
  }

  @Test
  void editsOfTheSameLineMergeWhereverTheyAreAnchored() {
    String first = "The ledger stream leaks when parsing throws.";
    String second =
        "Nobody closes the ledger stream after a failure, so the busy server soon runs out of descriptors and refuses connections.";
    String edit =
        "\n\n```diff\n- var in = files.open(%s);\n+ try (var in = files.open(%<s)) {\n```";

    for (String other : List.of("ledger", "archive")) {
      TriageResult result =
          triage(
              snapshot()
                  .addThreads(
                      at(1, "one[bot]", 20, first + edit.formatted("ledger")),
                      at(2, "two[bot]", 26, second + edit.formatted(other))));
      assertThat(result.openFindings()).hasSize(other.equals("ledger") ? 1 : 2);
    }
  }

  @Test
  void aReportOfAFixOrOfCorrectnessDoesNotRepeatTheDefect() {
    for (String other :
        List.of(
            "Fixed. " + LEAK_AGAIN,
            "**`openLedger` correctly closes its stream when parsing throws**\n\nThe try-with-resources closes the stream:\n\n```\ntry (in) {}\n```")) {
      TriageResult result =
          triage(snapshot().addThreads(at(1, "one[bot]", 20, LEAK), at(2, "two[bot]", 20, other)));
      assertThat(result.findings()).as(other).hasSize(2).allMatch(one -> one.duplicateOf() == null);
    }
  }

  @Test
  void keepsSixDifferentFindingsOnOneLineApart() {
    Snapshot.Builder snapshot = snapshot();
    for (int i = 0; i < UNRELATED.size(); i++) {
      snapshot.addThreads(at(i + 1, "one[bot]", 20, UNRELATED.get(i)));
    }
    assertThat(triage(snapshot).openFindings())
        .hasSize(6)
        .allMatch(finding -> finding.relatedTo().isEmpty());
  }

  @Test
  void keepsUnrelatedFindingsWithNoLineApart() {
    Anchor wholeFile = Anchor.builder().path(CART).build();
    assertThat(
            triage(
                    snapshot()
                        .addThreads(
                            thread(1, "one[bot]", wholeFile, UNRELATED.get(0)),
                            thread(2, "one[bot]", wholeFile, UNRELATED.get(1))))
                .openFindings())
        .hasSize(2);
  }

  @Test
  void mergesARepeatWhoseRangeAndTitleGrew() {
    assertThat(
            triage(
                    snapshot()
                        .addThreads(
                            thread(1, "one[bot]", anchor(CART, 45, 51), LEAK),
                            thread(2, "one[bot]", anchor(CART, 45, 52), "Still open: " + LEAK)))
                .openFindings())
        .hasSize(1);
  }

  @Test
  void mergesTwoReviewersWhoAnchorOneDefectAtItsTwoEnds() {
    assertThat(
            triage(
                    snapshot()
                        .addThreads(
                            at(1, "one[bot]", 46, LEAK), at(2, "two[bot]", 152, LEAK_AGAIN)))
                .openFindings())
        .hasSize(1);
  }

  @Test
  void followsTheCodeWhenLinesDriftBetweenRounds() {
    String code = "InputStream ledger = openLedger(path);";
    assertThat(
            triage(
                    snapshot()
                        .addThreads(
                            inEarlierRound(at(1, "one[bot]", 20, LEAK), "aaa1", code),
                            inEarlierRound(at(2, "one[bot]", 95, LEAK_AGAIN), "bbb2", code)))
                .openFindings())
        .hasSize(1);
  }

  @Test
  void linksTheSameDefectAtOtherPlacesAsTwins() {
    TriageResult result =
        triage(
            snapshot()
                .addThreads(
                    at(1, "one[bot]", 20, LEAK),
                    at(2, "one[bot]", 22, LEAK),
                    thread(3, "two[bot]", anchor("src/Order.java", 20, 20), LEAK),
                    at(4, "three[bot]", 300, LEAK)));

    assertThat(result.openFindings())
        .hasSize(4)
        .allMatch(finding -> finding.has(Evidence.Kind.TWIN));
    assertThat(from(result, 1).relatedTo())
        .containsExactlyInAnyOrder(
            from(result, 2).id(), from(result, 3).id(), from(result, 4).id());
  }

  @Test
  void onlyLinksLikeRemarksAboutDifferentNames() {
    TriageResult result =
        triage(
            snapshot()
                .addThreads(
                    at(
                        1,
                        "one[bot]",
                        20,
                        "`unitPrice` accepts a negative amount and needs a range check."),
                    at(
                        2,
                        "two[bot]",
                        23,
                        "`taxRate` accepts a negative amount and needs a range check.")));

    assertThat(result.openFindings()).hasSize(2);
    assertThat(from(result, 1).relatedTo()).containsExactly(from(result, 2).id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          The argument `price` is read before anyone has checked its range, so bad input gets through. | The argument `count` is read before anyone has checked its range, so bad input gets through.
          The import of 'json' is never used by this module, and slows its start. | The import of 'time' is never used by this module, and slows its start.
          `mergeCarts` drops `savedItems` when `guestCart` has expired. | `mergeCarts` copies `savedItems` into `guestCart` twice, doubling each quantity.
          Reword the comment on pruning old cart entries. Pruning keeps other old cart entries. | Pruning old cart entries reads the wrong key. Pruning keeps every old cart entry.
          """)
  void sharedNamesOrASharedSentenceDoNotMakeOneFinding(String one, String other) {
    for (String second : List.of("one[bot]", "two[bot]")) {
      TriageResult result =
          triage(snapshot().addThreads(at(1, "one[bot]", 20, one), at(3600, second, 20, other)));

      assertThat(result.openFindings()).as(second).hasSize(2);
    }
  }

  @Test
  void aMentionOrAQuotationIsNothingThatTwoCommentsSay() {
    String quote = "> The ledger stream leaks whenever parsing throws halfway.\n\n@some-long-name ";

    TriageResult result =
        triage(
            snapshot()
                .addConversation(
                    Snapshots.conversation(1, "lee", quote + "could you look?"),
                    Snapshots.conversation(2, "kim", quote + "please rebase first.")));

    assertThat(result.openFindings()).hasSize(2);
  }

  @Test
  void mergesOneSentenceByTwoReviewersOnNeighbouringLines() {
    TriageResult result =
        triage(snapshot().addThreads(at(1, "one[bot]", 20, LEAK), at(2, "two[bot]", 21, LEAK)));

    assertThat(result.openFindings()).hasSize(1);
  }

  @Test
  void oneRuleInOtherWordsForEachFileIsOneEntry() {
    String rule = "\n\nThe guide says: every public service class carries its team's prefix.";

    TriageResult result =
        triage(
            snapshot()
                .addThreads(
                    at(1, "one[bot]", 20, "Apply the required prefix." + rule),
                    thread(
                        2,
                        "one[bot]",
                        anchor("src/Order.java", 3, 3),
                        "Rename this class to carry its prefix." + rule)));

    assertThat(result.groups()).singleElement().satisfies(group -> assertThat(group).hasSize(2));
  }

  @Test
  void aWideRangeDoesNotChainTwoTwinsTogether() {
    TriageResult result =
        triage(
            snapshot()
                .addThreads(
                    at(1, "one[bot]", 20, LEAK),
                    at(2, "one[bot]", 40, LEAK),
                    thread(3, "two[bot]", anchor(CART, 20, 40), LEAK_AGAIN)));
    assertThat(result.openFindings()).hasSize(2);
  }

  @Test
  void aResolvedThreadNeverHidesItsOpenRepeat() {
    ReviewThread resolved =
        at(1, "one[bot]", 20, LEAK).toBuilder()
            .resolution(ReviewThread.Resolution.RESOLVED)
            .build();
    TriageResult result =
        triage(snapshot().addThreads(resolved, at(2, "two[bot]", 20, LEAK_AGAIN)));

    assertThat(result.openFindings()).containsExactly(from(result, 2));
    assertThat(from(result, 1).duplicateOf()).isEqualTo(from(result, 2).id());
  }

  @Test
  void aThreadStandsForTheSamePointInTheConversation() {
    TriageResult result =
        triage(
            snapshot()
                .addConversation(Snapshots.conversation(1, "maintainer", LEAK_AGAIN))
                .addThreads(at(2, "two[bot]", 20, LEAK)));
    assertThat(result.openFindings())
        .extracting(finding -> finding.source().threadId())
        .containsExactly("T2");
  }

  @Test
  void readsTextWithoutSpaces() {
    TriageResult result =
        triage(
            snapshot()
                .addThreads(
                    at(1, "one[bot]", 20, "在庫数が負になる場合の検証が不足しています。"),
                    at(2, "two[bot]", 20, "在庫数が負になる入力を検証してください。"),
                    at(3, "three[bot]", 20, "ログに住所を出力しないでください。")));
    assertThat(result.findings())
        .filteredOn(finding -> finding.duplicateOf() != null)
        .containsExactly(from(result, 2));
  }

  @Test
  void aRuleThatFiresEverywhereGetsFewLinksAndNoMerge() {
    Snapshot.Builder snapshot = snapshot();
    for (int id = 1; id <= 500; id++) {
      snapshot.addThreads(at(id, "one[bot]", 2 * id, LEAK));
    }
    assertThat(triage(snapshot).openFindings())
        .hasSize(500)
        .allSatisfy(finding -> assertThat(finding.relatedTo()).hasSizeLessThanOrEqualTo(5));
  }

  @Test
  void groupsLoseNothingWhateverTheOrderAndIdsOutliveNewComments() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      List<ReviewThread> threads = new ArrayList<>();
      for (int id = 1; id <= 25; id++) {
        String body =
            random.nextBoolean()
                ? UNRELATED.get(random.nextInt(UNRELATED.size()))
                : random.nextBoolean() ? LEAK : LEAK_AGAIN;
        threads.add(
            at(id, "bot" + random.nextInt(3) + "[bot]", 10 + 4 * random.nextInt(4), body)
                .toBuilder()
                .resolution(
                    random.nextInt(3) == 0
                        ? ReviewThread.Resolution.RESOLVED
                        : ReviewThread.Resolution.UNRESOLVED)
                .build());
      }
      TriageResult result = triage(snapshot().threads(threads));

      assertThat(result.findings())
          .as("seed %d", seed)
          .hasSize(25)
          .allSatisfy(
              finding -> {
                Finding primary =
                    result
                        .finding(Objects.requireNonNullElse(finding.duplicateOf(), finding.id()))
                        .orElseThrow();
                assertThat(primary.duplicateOf()).isNull();
                assertThat(primary.isOpen() || finding.state() == State.RESOLVED).isTrue();
              });
      assertThat(triage(snapshot().threads(threads.subList(0, 10))).findings())
          .allMatch(
              early -> result.finding(early.id()).orElseThrow().source().equals(early.source()));
      Collections.shuffle(threads, random);
      assertThat(triage(snapshot().threads(threads)).findings())
          .as("seed %d", seed)
          .isEqualTo(result.findings());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Close the input stream.              | Close the output stream.                                                 | 2
          `price` can be null here.            | `quantity` can be null here.                                             | 2
          Make this method public.             | Do not make this method public.                                          | 2
          The total overflows for large carts. | The total overflows for large carts. Also, the coupon is never redeemed. | 2
          Close the input stream.              | Please close the stream.                                                 | 1
          """)
  void briefRemarksOnOneLineMergeOnlyIfOneSaysWhatTheOtherDoes(String one, String other, int open) {
    TriageResult result =
        Snapshots.triage(
            Snapshots.snapshot().addThreads(at(1, "lee", 10, one), at(2, "kim", 10, other)));

    assertThat(result.openFindings()).hasSize(open);
  }
}
