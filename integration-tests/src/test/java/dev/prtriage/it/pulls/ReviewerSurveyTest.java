package dev.prtriage.it.pulls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Status;
import dev.prtriage.result.ReviewerReport;
import dev.prtriage.result.ReviewerScore;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

class ReviewerSurveyTest {
  @OnEachForge
  void theRateLimitEndsItWithAPartialReport(FakeForge forge) {
    FakeMerging.install(forge);
    for (int number = 21; number <= 24; number++) {
      forge
          .repository()
          .open(number)
          .file("Cart.java", "a\nb\n")
          .thread("alice", "Cart.java", 1, "This can overflow.");
    }
    Instant now = forge.clock().instant();

    ReviewerReport report =
        forge
            .triage()
            .concurrency(1)
            .build()
            .pullRequests()
            .reviewers(
                forge.repoRef(),
                4,
                (result, done, total) -> {
                  forge
                      .faults()
                      .replace(
                          request -> true,
                          request ->
                              forge
                                  .dialect()
                                  .quotaUsedUp(request, now, now.plus(Duration.ofHours(1))));
                });

    assertThat(report.status()).isEqualTo(Status.PARTIAL);
    assertThat(report.pullRequests()).extracting(PrRef::number).containsExactly(24);
    assertThat(report.reviewers()).extracting(ReviewerScore::findings).containsExactly(1);
    assertThat(report.envelope().skippedSources())
        .extracting(SkippedSource::source)
        .singleElement()
        .asString()
        .endsWith("23 and 2 older");
    assertThat(report.toMarkdown()).startsWith("> **PARTIAL").containsIgnoringCase("rate limit");
    assertThat(forge.requests()).anyMatch(reads(23)).noneMatch(reads(22).or(reads(21)));
  }

  private static Predicate<FakeRequest> reads(int number) {
    return Faults.containing("merge_requests/" + number)
        .or(Faults.containing("\"number\":" + number));
  }
}
