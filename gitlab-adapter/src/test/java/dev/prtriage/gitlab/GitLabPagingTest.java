package dev.prtriage.gitlab;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.model.Status;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class GitLabPagingTest extends GitLabFixture {
  private static final Predicate<FakeRequest> DISCUSSIONS = endingIn("/discussions");

  GitLabPagingTest() {
    IntStream.range(0, 350).forEach(i -> pr.comment("alice", "Point " + i));
  }

  @Test
  void asksForTheMergeRequestAndTheFirstPagesAtOnce() {
    answerOnlyTogether(4, request -> request.query("page", "1").equals("1"));

    assertThat(read().conversation()).hasSize(350);
  }

  @Test
  void asksForTheLaterPagesAtOnce() {
    answerOnlyTogether(3, request -> !request.query("page", "1").equals("1"));

    assertThat(read().conversation()).hasSize(350);
  }

  @Test
  void followsTheNextPageWhereTheTotalsAreLeftOut() {
    forge
        .faults()
        .rewrite(DISCUSSIONS, page -> page.withoutHeader("x-total").withoutHeader("x-total-pages"));

    assertThat(read().conversation()).hasSize(350);
    assertThat(forge.requests()).filteredOn(DISCUSSIONS).hasSize(4);
  }

  @Test
  void readsOnToAnEmptyPageWhereAProxyDropsEveryHeader() {
    forge.faults().rewrite(DISCUSSIONS, page -> FakeResponse.jsonText(200, page.body()));

    assertThat(read().conversation()).hasSize(350);
  }

  @Test
  void takesOnlyTheFactOfANextPageFromALinkAndNeverItsAddress() {
    try (FakeForge other = FakeForge.start(forge.dialect())) {
      String first = "<" + other.origin() + "/x>; rel=\"first\"";
      forge
          .faults()
          .rewrite(page(4), page -> FakeResponse.jsonText(200, page.body()).header("Link", first));
      forge
          .faults()
          .rewrite(
              DISCUSSIONS,
              page ->
                  FakeResponse.jsonText(200, page.body())
                      .header("Link", first + ", <" + other.origin() + "/x>; rel=\"next\""));

      assertThat(read().conversation()).hasSize(350);
      assertThat(forge.requests()).filteredOn(DISCUSSIONS).hasSize(4);
      assertThat(other.requests()).isEmpty();
    }
  }

  @Test
  void aPageOfHiddenNotesIsNotTheEnd() {
    forge
        .faults()
        .replace(page(1), request -> FakeResponse.json(List.of()).header("x-next-page", 2));

    assertThat(read().conversation()).hasSize(251);
  }

  @Test
  void readsPastTheStatedTotalWhenTheListGrows() {
    forge
        .faults()
        .before(
            page(4), () -> IntStream.range(0, 100).forEach(i -> pr.comment("bob", "Late " + i)));

    assertThat(read().conversation()).hasSize(450);
  }

  @Test
  void aNoteDeletedBetweenPagesHidesNoOther() {
    forge.faults().before(page(2), () -> pr.conversation.remove(0));

    List<Comment> conversation = read().conversation();

    assertThat(conversation)
        .extracting(Comment::body)
        .isEqualTo(pr.conversation.stream().map(note -> note.body).toList());
  }

  @Test
  void aPageThatFailsIsNamedAndTheOthersAreKept() {
    forge.faults().always(page(4), Fault.SERVER_ERROR);

    Snapshot snapshot = read();

    assertThat(snapshot.conversation()).hasSize(299);
    assertThat(snapshot.skippedSources())
        .singleElement()
        .satisfies(
            gap -> {
              assertThat(gap.source()).isEqualTo("discussions");
              assertThat(gap.reason()).contains("page 4", "500");
            });
  }

  @Test
  void pagesThatDoNotAdvanceEndWithAClearReason() {
    forge
        .faults()
        .replace(
            DISCUSSIONS,
            request ->
                FakeResponse.jsonText(200, "[{\"id\": \"a\", \"notes\": []}]")
                    .header("x-next-page", 2));

    assertThat(run().envelope().skippedSources())
        .singleElement()
        .satisfies(gap -> assertThat(gap.reason()).contains("do not advance"));
    assertThat(forge.requests()).filteredOn(DISCUSSIONS).hasSize(2);
  }

  @Test
  void anEndlessChainOfPagesEndsAtTheLimit() {
    forge
        .faults()
        .replace(
            DISCUSSIONS,
            request ->
                FakeResponse.json(List.of())
                    .header("x-next-page", Integer.parseInt(request.query("page", "1")) + 1));

    assertThat(run().envelope().skippedSources())
        .singleElement()
        .satisfies(gap -> assertThat(gap.reason()).contains("more than 1000 pages"));
  }

  @Test
  void anAbsurdNumberOfPagesIsRefusedAtOnce() {
    forge.faults().rewrite(DISCUSSIONS, page -> page.header("x-total-pages", 999_999_999_999L));

    assertThat(run().envelope().status()).isEqualTo(Status.PARTIAL);
    assertThat(forge.requests()).filteredOn(DISCUSSIONS).hasSize(1);
  }

  private static Predicate<FakeRequest> page(int number) {
    return DISCUSSIONS.and(request -> request.query("page", "1").equals(Integer.toString(number)));
  }

  /** Holds each answer back until all are asked for, and refuses if they never are. */
  private void answerOnlyTogether(int count, Predicate<FakeRequest> which) {
    CountDownLatch asked = new CountDownLatch(count);
    forge
        .faults()
        .rewrite(
            which,
            answer -> {
              asked.countDown();
              try {
                return asked.await(15, TimeUnit.SECONDS)
                    ? answer
                    : FakeResponse.error(400, "Asked for one after the other.");
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
            });
  }
}
