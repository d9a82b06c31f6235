package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;

/** The parsers that come with the library. Only those of the bots at hand are ever loaded. */
public final class BuiltInParsers {
  private BuiltInParsers() {}

  /** Returns the parser for the bot's irregular layout, if it has one, and that of its profile. */
  public static List<ReviewerParser> of(Reviewer bot) {
    ReviewerParser profile = new ProfileParser(bot);
    return switch (bot.name()) {
      case "coderabbit" -> List.of(new CodeRabbitParser(), profile);
      case "copilot" -> List.of(new CopilotParser(), profile);
      case "codex" -> List.of(new CodexParser(), profile);
      case "devin" -> List.of(new DevinParser(), profile);
      case "greptile" -> List.of(new GreptileParser(), profile);
      case "cursor" -> List.of(new CursorParser(), profile);
      case "qodo" -> List.of(new QodoParser(), profile);
      case "codacy" -> List.of(new CodacyParser(), profile);
      case "gitguardian" -> List.of(new GitGuardianParser(), profile);
      case "code-scanning" -> List.of(new CodeScanningParser(), profile);
      case "reviewdog" -> List.of(new ReviewdogParser(), profile);
      case "danger" -> List.of(new DangerParser(), profile);
      default -> List.of(profile);
    };
  }

  /**
   * Returns the blocks before the marker, heading or fold under which the bot keeps old reviews.
   */
  public static List<Block> current(List<Block> blocks, Reviewer bot) {
    return !bot.settings().has(Key.HISTORY)
        ? blocks
        : Runs.until(
            block ->
                bot.settings()
                    .startsAt(
                        Key.HISTORY,
                        block.is(Block.Kind.HIDDEN) ? block.text() : block.plainText(),
                        0),
            blocks);
  }
}
