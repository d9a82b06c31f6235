package dev.prtriage.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.Severity;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import org.junit.jupiter.api.Test;

class HouseBotParserTest {
  private final ReviewerParser parser = new HouseBotParser();

  @Test
  void readsEachLineAsAPoint() {
    ParserInput input = ParserInput.of("house-bot[bot]", "- src/Cart.java:12 | high | It leaks.");

    assertThat(parser.recognises(input)).isTrue();
    assertThat(parser.parse(input).points())
        .extracting(Point::path, Point::startLine, Point::severity, Point::body)
        .containsExactly(tuple("src/Cart.java", 12, Severity.MAJOR, "It leaks."));
  }

  @Test
  void setsACleanReportAside() {
    assertThat(parser.parse(ParserInput.of("house-bot[bot]", "All clear.")).reason())
        .isEqualTo("found nothing");
  }
}
