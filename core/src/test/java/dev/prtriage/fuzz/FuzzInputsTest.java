package dev.prtriage.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the fuzzer's seeds, and the inputs with which it once broke a reader. */
class FuzzInputsTest {
  @ParameterizedTest
  @EnumSource
  void everyKeptInputHolds(FuzzTarget target) throws IOException {
    Path folder = Path.of("src/test/resources/fuzz", target.name().toLowerCase(Locale.ROOT));
    List<Path> inputs;
    try (Stream<Path> files = Files.list(folder)) {
      inputs = files.sorted().toList();
    }

    assertThat(inputs).isNotEmpty();
    for (Path input : inputs) {
      assertThatCode(() -> target.check(Files.readAllBytes(input)))
          .as("%s", input)
          .doesNotThrowAnyException();
    }
  }
}
