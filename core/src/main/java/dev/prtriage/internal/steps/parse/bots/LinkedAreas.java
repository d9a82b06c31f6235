package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * "Areas for review": a bold label that links into the diff, then text. PR-Agent and CodeAnt both
 * write these.
 */
final class LinkedAreas {
  private static final Pattern LABEL =
      Pattern.compile("<a href=['\"]([^'\"<>]*+)['\"]><strong>([^<>]*+)</strong></a>");

  private LinkedAreas() {}

  static List<Point> read(ParserInput input) {
    Stream<String> summaries =
        Block.find(input.blocks(), Block.Kind.DETAILS).stream().map(Block::label);
    Stream<String> paragraphs =
        Block.find(input.blocks(), Block.Kind.PARAGRAPH).stream().map(Block::text);
    return Stream.concat(summaries, paragraphs)
        .flatMap(text -> area(input, text).stream())
        .toList();
  }

  private static Optional<Point> area(ParserInput input, String text) {
    Matcher label = LABEL.matcher(text);
    if (!label.find()) {
      return Optional.empty();
    }
    Point point =
        input
            .point(List.of(Block.paragraph(text.substring(label.end()))))
            .atPlaceIn(label.group(1))
            .assumedSeverity(Severity.MINOR)
            .build();
    // A label such as "Possible bug" tells little alone.
    return Optional.of(
        point.toBuilder()
            .title(label.group(2).strip() + (point.title().isEmpty() ? "" : ": " + point.title()))
            .build());
  }
}
