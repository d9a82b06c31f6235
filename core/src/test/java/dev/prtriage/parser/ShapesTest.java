package dev.prtriage.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Reads each comment of {@code shapes.txt}. A case is a line "==== login: name", the comment, and
 * one line "=> " for each finding, reason to set it aside, or status other than ok.
 */
class ShapesTest {
  @TestFactory
  Stream<DynamicTest> readsEachShape() throws IOException {
    try (InputStream file = ShapesTest.class.getResourceAsStream("shapes.txt")) {
      return Stream.of(
              new String(Objects.requireNonNull(file).readAllBytes(), UTF_8)
                  .split("(?m)^==== ", -1))
          .skip(1)
          .map(shape -> shape.split("\\R", 2))
          .map(shape -> dynamicTest(shape[0], () -> check(shape[0].split(":", 2)[0], shape[1])));
    }
  }

  @Test
  void aQuoteAroundAllOfABotsTextChangesNothing() {
    assertThat(
            Parsing.inline(
                    "coderabbitai[bot]", "> _🟠 Major_\n>\n> **Close the file.**\n>\n> It leaks.")
                .body())
        .isEqualTo("It leaks.");
  }

  private static void check(String login, String text) {
    List<String> parts = List.of(text.split("(?m)^=> ", -1));
    assertThat(outcome(Parsing.review(login, parts.get(0).strip())))
        .containsExactlyInAnyOrderElementsOf(parts.stream().skip(1).map(String::strip).toList());
  }

  static List<String> outcome(TriageResult result) {
    List<String> lines = new ArrayList<>(Parsing.points(result));
    Parsing.reasons(result).forEach(reason -> lines.add("set aside: " + reason));
    if (result.status() != Status.OK) {
      lines.add(result.status().toString());
    }
    return lines;
  }
}
