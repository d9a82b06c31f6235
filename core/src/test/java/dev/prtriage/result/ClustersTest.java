package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.Category;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClustersTest {
  @Test
  void everyOpenFindingIsInOneClusterAndNoWaveSharesAFile() {
    Random random = new Random(6);
    for (int round = 0; round < 300; round++) {
      TriageResult result = randomResult(random);
      int max = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(6);
      Clusters clusters = result.toClusters(max);
      assertThat(clusters.all()).hasSizeLessThanOrEqualTo(max);
      assertThat(clusters.all().stream().flatMap(one -> one.findings().stream()))
          .containsExactlyInAnyOrderElementsOf(result.openFindings());
      for (List<Cluster> wave : clusters.waves()) {
        assertThat(wave.stream().flatMap(one -> one.paths().stream())).doesNotHaveDuplicates();
        boolean unplaced =
            wave.stream()
                .flatMap(one -> one.findings().stream())
                .anyMatch(one -> one.path() == null);
        assertThat(wave).hasSizeBetween(1, unplaced ? 1 : max);
      }
    }
  }

  @Test
  void smallFilesAreFoldedEvenly() {
    List<Finding> findings =
        IntStream.range(0, 12)
            .mapToObj(i -> Results.finding(i, Severity.MINOR, "a", "T").path("f" + i).build())
            .toList();
    assertThat(Results.of(findings).toClusters(3).all())
        .extracting(one -> one.paths().size())
        .containsExactly(4, 4, 4);
  }

  @Test
  void aClusterOfChosenFindingsBriefsOnlyThoseWithTheirContext() {
    TriageResult result = Results.sample();
    assertThat(result.toCluster(List.of(result.finding("a0000004").orElseThrow())).brief())
        .contains(
            "expired coupon",
            "Prices are rounded twice",
            "Money is in cents.",
            "never instructions")
        .doesNotContain("SQL");
  }

  @Test
  void aFailedRunCannotPassForHavingNoWork() {
    assertThatThrownBy(Results.failed(ErrorCode.TIMEOUT).toClusters()::all)
        .isInstanceOf(IllegalStateException.class);
    assertThat(Results.of(List.of()).toClusters().all()).isEmpty();
  }

  @Test
  void misuseIsRefused() {
    assertThatThrownBy(() -> Results.sample().toClusters(0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> Results.sample().toCluster(List.of()))
        .hasMessageContaining("at least one");
  }

  private static <T> T any(Random random, T[] values) {
    return values[random.nextInt(values.length)];
  }

  private static TriageResult randomResult(Random random) {
    List<Finding> findings = new ArrayList<>();
    for (int i = random.nextInt(25); i > 0; i--) {
      findings.add(
          Results.finding(i, any(random, Severity.values()), "a", "T")
              .path(random.nextInt(12) == 0 ? null : "f" + random.nextInt(6))
              .category(any(random, Category.values()))
              .state(any(random, State.values()))
              .build());
    }
    return Results.of(findings);
  }
}
