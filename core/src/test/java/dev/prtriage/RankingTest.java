package dev.prtriage;

import static dev.prtriage.testing.Snapshots.AUTHOR;
import static dev.prtriage.testing.Snapshots.anchor;
import static dev.prtriage.testing.Snapshots.reply;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static dev.prtriage.testing.Snapshots.triage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static final List<ReviewThread> THREADS =
      List.of(
          at(1, "a[bot]", "The banner colour clashes with the theme."),
          at(2, "a[bot]", "The coupon expiry is compared in local time, so coupons expire early."),
          at(3, "b[bot]", "Coupon expiry uses local time where the stored expiry is UTC."),
          at(4, "c[bot]", "Compare the coupon expiry in UTC, since local time differs by server."),
          at(5, "b[bot]", "The retry loop never sleeps between attempts and floods the gateway."),
          at(6, "c[bot]", "Sleep between attempts of the retry loop, or it floods the gateway."));

  @Test
  void oneOfEachThemeComesBeforeASecondOfAny() {
    List<Finding> ranked = rank(THREADS);

    assertThat(ranked).hasSize(6).allMatch(Finding::isOpen);
    assertThat(ranked.get(0).title()).contains("expiry");
    assertThat(ranked.get(1).title()).contains("retry loop");
    assertThat(ranked.get(2).title()).contains("banner");
  }

  @Test
  void severityOutranksAgreement() {
    List<ReviewThread> threads = new ArrayList<>(THREADS);
    threads.add(at(7, "d[bot]", "Critical: the total overflows."));

    assertThat(rank(threads).get(0).title()).contains("total overflows");
  }

  @Test
  void aDisputeComesFirstInItsSeverity() {
    List<ReviewThread> threads = new ArrayList<>(THREADS);
    threads.add(
        thread(
            7,
            "mika",
            "The total overflows.",
            reply(8, AUTHOR, "It cannot get that large."),
            reply(9, "mika", "No, it still overflows for wholesale carts.")));

    assertThat(rank(threads).get(0).title()).contains("total overflows");
  }

  @Test
  void agreementRaisesConfidenceWithoutAMerge() {
    List<Finding> ranked = rank(THREADS);

    assertThat(ranked.get(2).confidence()).isEqualTo(50);
    assertThat(ranked.get(0).confidence()).isGreaterThan(70);
    assertThat(ranked.get(0).reviewers()).hasSize(1);
  }

  @Test
  void aReviewerDoesNotAgreeWithItself() {
    String point = "The retry loop never sleeps between attempts.";

    assertThat(rank(List.of(at(1, "a[bot]", point), at(2, "a[bot]", point))))
        .extracting(Finding::confidence)
        .containsExactly(50, 50);
  }

  @Test
  void theOrderOfCommentsDoesNotShow() {
    List<ReviewThread> shuffled = new ArrayList<>(THREADS);
    Random random = new Random(7);
    for (int i = 0; i < 10; i++) {
      Collections.shuffle(shuffled, random);
      assertThat(rank(shuffled)).isEqualTo(rank(THREADS));
    }
  }

  private static ReviewThread at(int id, String login, String body) {
    return thread(id, login, anchor("src/File" + id + ".java", 5, 5), body);
  }

  private static List<Finding> rank(List<ReviewThread> threads) {
    return triage(snapshot().threads(threads)).findings();
  }
}
