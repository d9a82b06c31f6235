package dev.prtriage.internal.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;
import java.util.regex.Pattern;

/** Gitar: the entries of its summary, one fold each. */
final class GitarParser implements ReviewerParser {
  private static final Pattern ENTRY = Pattern.compile("(\\S{1,3}) <b>[^<>]{1,40}:</b>");

  @Override
  public String reviewer() {
    return "gitar";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    if (input.isInline()) {
      return ParsedComment.of(List.of());
    }
    return ParsedComment.of(
        Block.find(input.blocks(), Block.Kind.DETAILS).stream()
            .filter(fold -> ENTRY.matcher(fold.label()).lookingAt())
            .map(fold -> entry(input, fold))
            .toList());
  }

  private static Point entry(ParserInput input, Block fold) {
    List<Block> text =
        fold.children().stream()
            .filter(block -> !Runs.firstLine(block).startsWith("<kbd>"))
            .toList();
    return input
        .point(fold.label(), text)
        .atPlaceIn(fold.text())
        .addressed(fold.label().startsWith("✅"))
        .role(Point.Role.RESTATEMENT)
        .build();
  }
}
