package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;
import java.util.regex.Pattern;

/** Gemini: the entries of its summary that it says it did not post. The others repeat threads. */
final class GeminiParser implements ReviewerParser {
  private static final Pattern NOT_POSTED =
      Pattern.compile("(?i)\\bnot (?:\\w++ ){0,2}(?:commented|posted)\\b|\\breview settings\\b");

  @Override
  public String reviewer() {
    return "gemini";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Block> blocks = input.isInline() ? List.of() : input.blocks();
    return ParsedComment.of(
        Block.split(blocks, block -> block.is(Block.Kind.HEADING)).stream()
            .filter(section -> section.get(0).text().equals("Summary of Findings"))
            .flatMap(section -> Runs.only(Block.Kind.ITEM, section).stream())
            .filter(item -> NOT_POSTED.matcher(item.text()).find())
            .map(
                item ->
                    input
                        .point(item.children())
                        .atPlaceIn(item.text())
                        .assumedSeverity(Severity.MINOR)
                        .build())
            .toList());
  }
}
