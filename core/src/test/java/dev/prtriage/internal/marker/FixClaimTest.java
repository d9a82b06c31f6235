package dev.prtriage.internal.marker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixClaimTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Fixed in 4F2A9C1.                                       | 4f2a9c1
          Fixed in `1234567`.                                     | 1234567
          Done in commit 1234567 and 4f2a9c1                      | 1234567 4f2a9c1
          Updated, see https://example.com/a/b/commit/1234567     | 1234567
          Changed the default in the config (4f2a9c1).            | 4f2a9c1
          Changed the default in the config (1000000).            | ''
          Updated the limit, it is now at 10485760.               | ''
          Removed the banner, as it was: defaced                  | ''
          > Fixed in 4f2a9c1                                      | ''
          """)
  void onlyAnIdThatCanBeNothingElseIsACommit(String reply, String commits) {
    assertThat(String.join(" ", FixClaim.commitsIn(reply))).isEqualTo(commits);
  }
}
