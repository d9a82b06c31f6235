package dev.prtriage.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Reads each line of {@code phrasings.txt} as a comment. A line "== login place outcome" says who
 * wrote the lines under it, where, and what must come of each.
 */
class PhrasingsTest {
  private static final String ON_ITS_THREAD =
      "The discount percent is not capped at 100, so the price can go below zero.";

  @TestFactory
  List<DynamicTest> eachPhrasingHasItsOutcome() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (InputStream file = PhrasingsTest.class.getResourceAsStream("phrasings.txt")) {
      String text = new String(Objects.requireNonNull(file).readAllBytes(), UTF_8);
      for (String group : text.split("(?m)^== ", -1)) {
        List<String> lines = group.lines().filter(line -> !line.isBlank()).toList();
        for (String line : lines.stream().skip(1).toList()) {
          String[] head = lines.get(0).split(" ", -1);
          tests.add(
              dynamicTest(
                  lines.get(0) + ": " + line,
                  () ->
                      check(
                          head[2], Snapshots.triage(post(head[0], head[1], Parsing.lines(line))))));
        }
      }
    }
    return tests;
  }

  private static Snapshot.Builder post(String login, String place, String body) {
    Snapshot.Builder snapshot = Snapshots.snapshot();
    Comment review = Snapshots.review(1, login, body);
    return switch (place) {
      case "inline" -> snapshot.addThreads(Snapshots.thread(1, login, body));
      case "conversation" -> snapshot.addConversation(Snapshots.conversation(1, login, body));
      case "after-a-colleague" ->
          snapshot.addConversation(
              Snapshots.conversation(0, "lee", "Why a second cache?"),
              Snapshots.conversation(1, login, body));
      case "after-praise" ->
          snapshot.addConversation(
              Snapshots.conversation(0, "lee", "Nice work!"),
              Snapshots.conversation(1, login, body));
      case "review" -> snapshot.addReviews(review);
      case "beside-a-thread" ->
          snapshot.addReviews(review).addThreads(Snapshots.thread(2, login, ON_ITS_THREAD));
      case "approval" ->
          snapshot.addReviews(review.toBuilder().reviewState(Comment.ReviewState.APPROVED).build());
      case "request-for-changes" ->
          snapshot.addReviews(
              review.toBuilder().reviewState(Comment.ReviewState.CHANGES_REQUESTED).build());
      default -> throw new IllegalArgumentException(place);
    };
  }

  private static void check(String outcome, TriageResult result) {
    List<Finding> open =
        result.findings().stream()
            .filter(finding -> finding.isOpen() && finding.source().commentId().equals("1"))
            .toList();
    switch (outcome) {
      case "nothing-open" -> assertThat(open).isEmpty();
      case "open" -> assertThat(open).isNotEmpty();
      case "remark" -> assertThat(open).isNotEmpty().allMatch(Finding::isRemark);
      case "major" ->
          assertThat(open).extracting(Finding::severity).containsExactly(Severity.MAJOR);
      case "security" ->
          assertThat(open).extracting(Finding::category).containsExactly(Category.SECURITY);
      case "fix" -> assertThat(open).extracting(Finding::action).contains(Action.FIX);
      case "ask" -> assertThat(open).extracting(Finding::action).containsOnly(Action.ASK);
      case "no-fix" -> assertThat(open).extracting(Finding::action).doesNotContain(Action.FIX);
      case "names-the-ledger" ->
          assertThat(open)
              .anySatisfy(
                  finding ->
                      assertThat(finding.title() + finding.body()).containsIgnoringCase("ledger"));
      case "titled-by-its-point" ->
          assertThat(open)
              .extracting(Finding::title)
              .containsExactly("`percent` is never checked.");
      case "did-not-review" -> {
        assertThat(open).isEmpty();
        assertThat(result.reviewers())
            .extracting(ReviewerStatus::kind)
            .containsExactly(ReviewerStatus.Kind.DID_NOT_REVIEW);
      }
      default -> throw new IllegalArgumentException(outcome);
    }
  }
}
