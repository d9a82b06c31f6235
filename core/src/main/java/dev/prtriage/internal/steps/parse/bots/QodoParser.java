package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.Badges;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Qodo: its inline comments and its review comment. The older, open-source shapes are in {@link
 * PrAgentShapes}.
 */
final class QodoParser implements ReviewerParser {
  private static final Pattern STRIKE = Pattern.compile("</?s>|~~");
  private static final Pattern STATED = Pattern.compile("\\((\\d{1,4})\\)</code>");

  @Override
  public String reviewer() {
    return "qodo";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    if (input.isInline()) {
      return ParsedComment.of(inline(input));
    }
    if (!input.body().contains("Code Review by Qodo")) {
      List<Point> points = PrAgentShapes.read(input);
      return points.isEmpty() && input.body().contains("No code suggestions found")
          ? ParsedComment.setAside(Notice.CLEAN.reason())
          : ParsedComment.of(points);
    }
    List<Point> points = new ArrayList<>();
    collect(input, input.blocks(), "", points);
    int stated =
        Runs.until(block -> block.is(Block.Kind.DETAILS), input.blocks()).stream()
            .flatMap(block -> STATED.matcher(block.text()).results())
            .mapToInt(count -> Integer.parseInt(count.group(1)))
            .sum();
    return ParsedComment.builder().points(points).statedCount(stated).build();
  }

  private static Point inline(ParserInput input) {
    List<Block> blocks = Runs.visible(input.blocks());
    if (blocks.size() > 1
        && blocks.get(0).text().startsWith("<img")
        && LabelSlots.isNumbered(blocks.get(1).text())) {
      return input
          .point(blocks.get(0).text() + blocks.get(1).text(), blocks.subList(2, blocks.size()))
          .build();
    }
    return PrAgentShapes.inline(input);
  }

  /** A badge gives the severity of all the items below it. */
  private static void collect(
      ParserInput input, List<Block> blocks, String outerBadge, List<Point> points) {
    String badge = outerBadge;
    for (Block block : Block.unquote(blocks)) {
      String text = block.plainText();
      if (text.startsWith("Previous review") || text.startsWith("Results up to")) {
        return;
      } else if (block.is(Block.Kind.DETAILS) && LabelSlots.isNumbered(text.replace("~~", ""))) {
        points.add(item(input, badge, block));
      } else if (block.is(Block.Kind.DETAILS)) {
        collect(input, block.children(), badge, points);
      } else if (Badges.namesIn(block.text()).stream()
          .anyMatch(name -> input.severity(name).isPresent())) {
        badge = block.text();
      }
    }
  }

  private static Point item(ParserInput input, String badge, Block item) {
    List<Block> text = new ArrayList<>();
    String place = "";
    for (Block part : Block.unquote(item.children())) {
      String name = part.is(Block.Kind.DETAILS) ? part.plainText() : "";
      if (name.equals("Code")) {
        place =
            Runs.only(Block.Kind.PARAGRAPH, part.children()).stream()
                .map(Runs::firstLine)
                .filter(line -> line.contains("]("))
                .findFirst()
                .orElse("");
      } else if (!name.equals("Evidence")) {
        text.addAll(name.equals("Description") ? part.children() : List.of(part));
      }
    }
    Point.Builder point =
        input
            .point(badge + STRIKE.matcher(item.label()).replaceAll(""), text)
            .role(Point.Role.RESTATEMENT)
            .addressed(STRIKE.matcher(item.label()).find() || item.label().contains("✓ Resolved"));
    return (place.isEmpty() ? point : point.at(place.replace("<code>", "").replace("</code>", "")))
        .build();
  }
}
