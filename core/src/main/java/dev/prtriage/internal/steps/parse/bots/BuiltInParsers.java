package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.ReviewerParser;
import java.util.List;

/** The parsers that come with the library. */
public final class BuiltInParsers {
  private static final List<ReviewerParser> ALL =
      List.of(
          new CodeRabbitParser(),
          new CopilotParser(),
          new GeminiParser(),
          new CodexParser(),
          new DevinParser(),
          new GreptileParser(),
          new CursorParser(),
          new SourceryParser(),
          new QodoParser(),
          new CubicParser(),
          new CodacyParser(),
          new DeepSourceParser(),
          new CodeAntParser(),
          new KiloParser(),
          new GitarParser(),
          new GitGuardianParser(),
          new CodeScanningParser(),
          new ReviewdogParser(),
          new DangerParser());

  private BuiltInParsers() {}

  public static List<ReviewerParser> all() {
    return ALL;
  }
}
