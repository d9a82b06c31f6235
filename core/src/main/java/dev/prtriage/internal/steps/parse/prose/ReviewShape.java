package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells whether a person's comment is laid out as a review, so that its headings can be trusted.
 */
final class ReviewShape {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)(?!.*(?:respon|address|repl|resol))\\P{L}*+(?:(?:code|pr|pull request)(?: #?\\d++)? review|.{0,30}\\baudit$)");

  private final ParserInput input;
  private final Point whole;
  private final Section top;

  ReviewShape(ParserInput input, Point whole) {
    this.input = input;
    this.whole = whole;
    this.top = Section.of("", input.blocks());
  }

  /** It calls itself a review, or has both a section of praise and one of problems. */
  boolean isReview() {
    return Stream.concat(
                Stream.of(whole.title()),
                input.blocks().stream()
                    .limit(2)
                    .filter(block -> block.is(Block.Kind.HEADING))
                    .map(Block::plainText))
            .anyMatch(title -> title.length() < 80 && TITLE.matcher(title).lookingAt())
        || (has(top, section -> Tone.of(section.title()) == Tone.PRAISE)
            && has(top, Section::namesProblems));
  }

  /** Text under any other heading could be lost. */
  boolean isAllProblemsOrPraise() {
    return !top.subsections().isEmpty()
        && top.subsections().stream()
            .map(section -> Tone.of(section.title()))
            .allMatch(tone -> tone == Tone.PROBLEMS || tone == Tone.PRAISE);
  }

  private static boolean has(Section parent, Predicate<Section> test) {
    return parent.subsections().stream()
        .anyMatch(section -> test.test(section) || has(section, test));
  }
}
