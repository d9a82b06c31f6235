package dev.prtriage.internal.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoresTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 5_000).boxed().toList();

  @Test
  void keepsEveryResultInItsOrderAlsoWhenNested() {
    assertThat(Cores.map(NUMBERS, n -> Cores.map(List.of(0, n), m -> m).get(1))).isEqualTo(NUMBERS);
  }

  /** A timeout on another thread must still end the run as a timeout. */
  @Test
  void throwsTheVeryExceptionOfTheWork() {
    RuntimeException failure = new IllegalStateException("Too slow.");

    assertThatThrownBy(
            () ->
                Cores.forEach(
                    NUMBERS,
                    n -> {
                      if (n == 4_000) {
                        throw failure;
                      }
                    }))
        .isSameAs(failure);
  }
}
