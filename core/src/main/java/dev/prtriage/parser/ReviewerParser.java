package dev.prtriage.parser;

/**
 * Reads the comments of one reviewer. Add it with {@code Triage.builder().parser(...)}, or provide
 * it as a service.
 *
 * <p>Each comment that opens a thread, each review and each conversation comment is offered to the
 * user's parsers in order, then to the built-in ones, then to a fallback that keeps unknown text as
 * a finding. Replies are not offered. A parser that throws costs no finding: the fallback takes the
 * comment, and the result has a warning. Implementations must be thread-safe, and give the same
 * answer for the same comment.
 */
public interface ReviewerParser {
  /**
   * Returns the name that its findings carry. The name of a built-in parser, such as "coderabbit",
   * replaces that parser.
   */
  String reviewer();

  /**
   * Returns whether the comment is this parser's. By default it is if {@link #reviewer()} wrote it.
   */
  default boolean recognises(ParserInput input) {
    return input.isBy(reviewer());
  }

  /**
   * Reads a comment that it recognises. With neither a point nor a reason, the comment goes on to
   * the next parser.
   */
  ParsedComment parse(ParserInput input);
}
