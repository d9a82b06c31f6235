package dev.prtriage.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.result.TriageResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class ExplainFindingsTest {
  private final TriageResult sample = Triage.builder().build().replay(Demo.sample());

  @Test
  void thePagesShowWhatTheirExamplesPrint() throws IOException {
    assertShown("ranking.md", ExplainFindings::order);
    assertShown("findings.md", ExplainFindings::actions);
    assertShown("duplicates.md", ExplainFindings::merges);
    assertShown("views.md", ExplainFindings::compact);
  }

  private void assertShown(String page, BiConsumer<TriageResult, PrintStream> example)
      throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    example.accept(sample, new PrintStream(printed, true, UTF_8));

    assertThat(Files.readString(Path.of("../docs", page)).lines().toList())
        .as(page)
        .containsSequence(printed.toString(UTF_8).lines().toList());
  }
}
