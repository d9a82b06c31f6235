package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.regex.Pattern;

/**
 * GitHub code scanning: its messages link to bare numbers, which lead nowhere outside the alert.
 */
final class CodeScanningLayout extends Layout {
  private static final Pattern NUMBER_LINK =
      Pattern.compile("\\[([^\\[\\]]{1,300})\\]\\(\\d{1,4}\\)");

  CodeScanningLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readInline() {
    Point.Builder point = input.point(blocks);
    add(point.body(NUMBER_LINK.matcher(point.build().body()).replaceAll("$1")));
  }
}
