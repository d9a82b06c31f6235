package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Status;
import dev.prtriage.result.TerminalOptions;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * What {@code mvn -q -Pdemo} runs: the report of the bundled sample, or of {@code
 * -Dpr=URL_OR_FILE}.
 */
public final class Demo {
  private static final String SAMPLE_NOTICE =
      """
      This is a made-up sample, read offline.
      Try yours: mvn -q -Pdemo -Dpr=URL_OR_FILE
      """;

  private Demo() {}

  public static void main(String[] args) {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    int exitCode =
        run(Triage.builder().build(), System.getProperty("pr", ""), Terminal.options(), out);
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }

  /** Returns 0 after a whole report, 1 if something was not read, and 2 for unusable input. */
  static int run(TriageClient client, String urlOrFile, TerminalOptions terminal, PrintStream out) {
    try {
      TriageResult result = triage(client, urlOrFile.strip());
      out.print(result.toTerminal(terminal));
      if (urlOrFile.isBlank()) {
        out.print("\n" + SAMPLE_NOTICE);
      }
      return result.status() == Status.OK ? 0 : 1;
    } catch (IllegalArgumentException | UncheckedIOException e) {
      out.println(e.getMessage());
      return 2;
    }
  }

  private static TriageResult triage(TriageClient client, String urlOrFile) {
    if (urlOrFile.isEmpty()) {
      return client.replay(sample());
    }
    return looksLikeAFile(urlOrFile)
        ? client.replay(Path.of(urlOrFile))
        : client.run(PrRef.parse(urlOrFile));
  }

  private static boolean looksLikeAFile(String text) {
    try {
      return Files.exists(Path.of(text)) || text.endsWith(".json") || text.endsWith(".jsonl");
    } catch (InvalidPathException urlOnWindows) {
      return false;
    }
  }

  static Snapshot sample() {
    try (InputStream json = Demo.class.getResourceAsStream("sample-snapshot.json")) {
      return Snapshot.fromJson(
          new String(Objects.requireNonNull(json).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
