package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Codacy: its review's general remarks, and its comments outside the diff. */
final class CodacyParser implements ReviewerParser {
  private static final Pattern OUTSIDE = Pattern.compile("`?(\\d{1,5})`? comments? outside");
  private static final Pattern LINES = Pattern.compile("<sub>`line (\\d{1,7}(?:-\\d{1,7})?)` ?");

  @Override
  public String reviewer() {
    return "codacy";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    Tally tally = new Tally();
    if (input.isInline()) {
      return tally.result();
    }
    for (List<Block> section : Block.split(input.blocks(), block -> block.is(Block.Kind.HEADING))) {
      if (section.get(0).text().equals("About this PR")) {
        tally.add(0, remarks(input, section));
      }
    }
    for (Block details : Runs.only(Block.Kind.DETAILS, input.blocks())) {
      Matcher outside = OUTSIDE.matcher(details.plainText());
      if (outside.lookingAt()) {
        List<Point> points =
            Runs.only(Block.Kind.DETAILS, details.children()).stream()
                .flatMap(file -> inFile(input, file))
                .toList();
        tally.add(
            new Counted(details.plainText(), Integer.parseInt(outside.group(1))),
            points,
            input,
            details.children());
      } else if (details.plainText().equals("Low confidence findings")) {
        tally.add(0, remarks(input, details.children()));
      }
    }
    return tally.result();
  }

  private static List<Point> remarks(ParserInput input, List<Block> blocks) {
    return Runs.only(Block.Kind.ITEM, blocks).stream()
        .map(item -> input.point(item.children()).build())
        .toList();
  }

  private static Stream<Point> inFile(ParserInput input, Block file) {
    return Block.split(
            Block.unquote(file.children()), block -> Runs.firstLine(block).startsWith("<sub>"))
        .stream()
        .map(
            run -> {
              Matcher lines = LINES.matcher(run.get(0).text());
              String place = file.plainText() + (lines.lookingAt() ? ":" + lines.group(1) : "");
              return input
                  .point(Runs.withFirst(lines.replaceFirst("<sub>"), run))
                  .at(place)
                  .build();
            });
  }
}
