package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;
import java.util.function.Function;

/** The parsers that come with the library. Only those of the bots at hand are ever loaded. */
public final class BuiltInParsers {
  private BuiltInParsers() {}

  /** Returns the parser for the bot's irregular layout, if it has one, and that of its profile. */
  public static List<ReviewerParser> of(Reviewer bot) {
    ReviewerParser profile = new Parser(bot.name(), input -> new ProfileLayout(input, bot));
    Function<ParserInput, Layout> irregular =
        switch (bot.name()) {
          case "coderabbit" -> CodeRabbitLayout::new;
          case "copilot" -> CopilotLayout::new;
          case "codex" -> CodexLayout::new;
          case "devin" -> DevinLayout::new;
          case "greptile" -> GreptileLayout::new;
          case "cursor" -> CursorLayout::new;
          case "qodo" -> QodoLayout::new;
          case "codacy" -> CodacyLayout::new;
          case "gitguardian" -> GitGuardianLayout::new;
          case "code-scanning" -> CodeScanningLayout::new;
          case "reviewdog" -> ReviewdogLayout::new;
          case "danger" -> DangerLayout::new;
          default -> null;
        };
    return irregular == null
        ? List.of(profile)
        : List.of(new Parser(bot.name(), irregular), profile);
  }

  /**
   * Returns the blocks before the marker, heading or fold under which the bot keeps old reviews.
   */
  public static List<Block> current(List<Block> blocks, Reviewer bot) {
    Function<Block, String> title =
        block -> block.is(Block.Kind.HIDDEN) ? block.text() : block.plainText();
    return bot.settings().has(Key.HISTORY)
        ? Runs.until(block -> bot.settings().startsAt(Key.HISTORY, title.apply(block), 0), blocks)
        : blocks;
  }

  private record Parser(String reviewer, Function<ParserInput, Layout> layout)
      implements ReviewerParser {
    @Override
    public ParsedComment parse(ParserInput input) {
      return layout.apply(input).parse();
    }
  }
}
