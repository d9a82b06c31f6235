package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Codacy: its review's general remarks, and its comments outside the diff. */
final class CodacyLayout extends Layout {
  private static final Pattern OUTSIDE = Pattern.compile("`?(\\d{1,5})`? comments? outside");
  private static final Pattern LINES = Pattern.compile("<sub>`line (\\d{1,7}(?:-\\d{1,7})?)` ?");

  CodacyLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readSummary() {
    for (List<Block> section : Runs.underHeadings(blocks)) {
      if (section.get(0).text().equals("About this PR")) {
        readRemarks(section);
      }
    }
    for (Block fold : Runs.only(Block.Kind.DETAILS, blocks)) {
      countedFold(
          fold, OUTSIDE, files -> Runs.only(Block.Kind.DETAILS, files).forEach(this::readFile));
      if (fold.plainText().equals("Low confidence findings")) {
        readRemarks(fold.children());
      }
    }
  }

  private void readRemarks(List<Block> list) {
    Runs.only(Block.Kind.ITEM, list).forEach(item -> add(input.point(item.children())));
  }

  private void readFile(Block file) {
    List<Block> text = Block.unquote(file.children());
    for (List<Block> run : Block.split(text, block -> Runs.firstLine(block).startsWith("<sub>"))) {
      Matcher lines = LINES.matcher(run.get(0).text());
      String place = file.plainText() + (lines.lookingAt() ? ":" + lines.group(1) : "");
      add(input.point(Runs.withFirst(lines.replaceFirst("<sub>"), run)).at(place));
    }
  }
}
