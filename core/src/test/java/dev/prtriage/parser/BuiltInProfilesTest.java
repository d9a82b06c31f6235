package dev.prtriage.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads the samples of each built-in bot, in {@code bots/NAME.txt}. A sample is a line "==== inline
 * LOGIN" (or review, or conversation), the comment, and one line "=> " for each thing that comes of
 * it. {@code -Dgolden.update=true} writes those lines anew.
 */
class BuiltInProfilesTest {
  private static final Path PROFILES =
      Path.of("src/main/resources/dev/prtriage/internal/reviewers");
  private static final Path SAMPLES = Path.of("src/test/resources/dev/prtriage/parser/bots");

  static List<String> bots() throws IOException {
    return Files.readAllLines(PROFILES.resolve("index.txt"));
  }

  @Test
  void everyProfileIsInTheIndex() throws IOException {
    try (Stream<Path> files = Files.list(PROFILES)) {
      assertThat(files.map(file -> file.getFileName().toString().replace(".profile", "")))
          .filteredOn(name -> !name.equals("index.txt") && !name.equals("any"))
          .containsExactlyInAnyOrderElementsOf(bots());
    }
  }

  @ParameterizedTest
  @MethodSource("bots")
  void readsItsSamples(String bot) throws IOException {
    Path file = SAMPLES.resolve(bot + ".txt");
    List<String> samples = new ArrayList<>();
    for (String sample : Files.readString(file).substring(5).split("(?m)^==== ", -1)) {
      String text = sample.substring(0, sample.indexOf("\n=> "));
      samples.add("==== " + text + "\n=> " + String.join("\n=> ", outcome(text)) + "\n");
    }
    String actual = String.join("\n", samples);
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(file, actual);
    }
    assertThat(file).content(UTF_8).isEqualTo(actual);
  }

  private static List<String> outcome(String sample) {
    String[] parts = sample.split("[ \n]", 3);
    TriageResult result =
        switch (parts[0]) {
          case "inline" ->
              Snapshots.triage(
                  Snapshots.snapshot().addThreads(Snapshots.thread(1, parts[1], parts[2])));
          case "review" -> Parsing.review(parts[1], parts[2]);
          default -> Parsing.conversation(parts[1], parts[2]);
        };
    List<String> lines = new ArrayList<>(Parsing.points(result));
    result.findings().forEach(finding -> lines.add("body: " + finding.body().replace("\n", "↵")));
    Parsing.reasons(result).forEach(reason -> lines.add("set aside: " + reason));
    result.reviewers().forEach(status -> lines.add(status.reviewer() + ": " + status.kind()));
    result.warnings().forEach(warning -> lines.add("warning: " + warning));
    return lines;
  }
}
