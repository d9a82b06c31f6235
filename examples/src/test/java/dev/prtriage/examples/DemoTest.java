package dev.prtriage.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TerminalOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoTest {
  private final TriageClient client = Triage.builder().environment(Map.of()).build();
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  private int run(String urlOrFile) {
    return Demo.run(
        client,
        urlOrFile,
        TerminalOptions.defaults(),
        new PrintStream(printed, true, StandardCharsets.UTF_8));
  }

  private String output() {
    return printed.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theSampleHasAFixedAPhantomADisputedAndARepeatedFinding() {
    assertThat(client.replay(Demo.sample()).openFindings())
        .flatExtracting(Finding::evidence)
        .extracting(Evidence::kind)
        .contains(
            Evidence.Kind.LIKELY_FIXED,
            Evidence.Kind.NOOP_SUGGESTION,
            Evidence.Kind.CONTRADICTED,
            Evidence.Kind.CORROBORATED);
  }

  @Test
  void saysThatTheSampleIsOne() {
    assertThat(run("")).isZero();
    assertThat(output()).contains("SQL injection", "made-up sample");
  }

  @Test
  void triagesASavedFile(@TempDir Path folder) throws IOException {
    assertThat(run(Files.writeString(folder.resolve("my pr"), Demo.sample().toJson()).toString()))
        .isZero();
    assertThat(output()).contains("SQL injection").doesNotContain("Try yours");
  }

  @ParameterizedTest
  @CsvSource({"nonsense, owner/repo#12", "missing.json, Cannot read"})
  void explainsUnusableInputWithoutAStackTrace(String input, String remedy) {
    assertThat(run(input)).isEqualTo(2);
    assertThat(output()).contains(remedy).hasLineCount(1);
  }
}
