package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.markdown.Place;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reviewable posts a person's discussions as one review: its status, and each under a link. */
final class Reviewable {
  private static final Pattern STATUS =
      Pattern.compile(
          "(?m)^(?:(?:@[\\w-]++ )?(?:[Rr]eviewed|[Pp]artially reviewed) \\d++ (?:of \\d++ )?files?\\b.*+|\\W{0,3}Reviewable(?:\\]\\(\\S++)?\\**+ status:.*+)");

  private Reviewable() {}

  static boolean posted(ParserInput input) {
    return input.body().contains("<!-- Sent from Reviewable.io -->");
  }

  static ParsedComment read(PointMaker maker) {
    ParserInput input = maker.input();
    List<Block> blocks = new ArrayList<>(List.of(Block.paragraph("")));
    for (Block block : input.blocks()) {
      boolean mayBeStatus = block.is(Block.Kind.PARAGRAPH) || block.is(Block.Kind.QUOTE);
      if (mayBeStatus && STATUS.matcher(block.text()).find()) {
        blocks.addAll(Block.parse(STATUS.matcher(block.text()).replaceAll("")));
      } else {
        blocks.add(block);
      }
    }
    ParsedComment.Builder parsed = ParsedComment.builder().reason(SetAside.STATUS_REPORT);
    for (List<Block> run :
        Block.split(blocks, block -> block.equals(blocks.get(0)) || isLink(block))) {
      String[] linkAndText = run.get(0).text().split("\n", 2);
      List<Block> own = new ArrayList<>(run.subList(1, run.size()));
      own.addAll(0, Block.parse(linkAndText.length > 1 ? linkAndText[1] : ""));
      Point.Builder point = input.point(own);
      Place.findLink(linkAndText[0])
          .ifPresent(at -> point.path(at.path()).startLine(at.startLine()).endLine(at.endLine()));
      Document text = maker.documents().of(own);
      if (text.showsMore() || !Harmless.isAllOf(text) || point.build().suggestion() != null) {
        parsed.addPoints(maker.judged(point.build()));
      }
    }
    return parsed.build();
  }

  private static boolean isLink(Block block) {
    return block.is(Block.Kind.PARAGRAPH)
        && block.text().startsWith("*[")
        && block.text().contains("reviewable.io/reviews/");
  }
}
