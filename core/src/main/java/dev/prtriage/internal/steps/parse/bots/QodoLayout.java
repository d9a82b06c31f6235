package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.Badges;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Qodo: its inline comments and its review comment. It still writes PR-Agent's too. */
final class QodoLayout extends PrAgentLayout {
  private static final Pattern STRIKE = Pattern.compile("</?s>|~~");
  private static final Pattern STATED = Pattern.compile("\\((\\d{1,4})\\)</code>");

  QodoLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readInline() {
    List<Block> shown = Runs.visible(blocks);
    if (shown.size() > 1
        && shown.get(0).text().startsWith("<img")
        && LabelSlots.isNumbered(shown.get(1).text())) {
      add(input.point(shown.get(0).text() + shown.get(1).text(), shown.subList(2, shown.size())));
    } else {
      super.readInline();
    }
  }

  @Override
  void readSummary() {
    if (!input.body().contains("Code Review by Qodo")) {
      super.readSummary();
      return;
    }
    walk(blocks, "");
    String head = Runs.text(Runs.until(block -> block.is(Block.Kind.DETAILS), blocks));
    int stated = STATED.matcher(head).results().mapToInt(n -> Integer.parseInt(n.group(1))).sum();
    expect(stated, points.size());
  }

  /** A badge gives the severity of all the items below it. */
  private void walk(List<Block> some, String outerBadge) {
    String badge = outerBadge;
    for (Block block : Block.unquote(some)) {
      String text = block.plainText();
      if (text.startsWith("Previous review") || text.startsWith("Results up to")) {
        return;
      } else if (block.is(Block.Kind.DETAILS) && LabelSlots.isNumbered(text.replace("~~", ""))) {
        readItem(badge, block);
      } else if (block.is(Block.Kind.DETAILS)) {
        walk(block.children(), badge);
      } else if (Badges.namesIn(block.text()).stream()
          .anyMatch(name -> input.severity(name).isPresent())) {
        badge = block.text();
      }
    }
  }

  private void readItem(String badge, Block item) {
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
    Point.Builder point = input.point(badge + STRIKE.matcher(item.label()).replaceAll(""), text);
    point.addressed(isStruck(item) || item.label().contains("✓ Resolved"));
    point.role(Point.Role.RESTATEMENT);
    add(place.isEmpty() ? point : point.at(place.replace("<code>", "").replace("</code>", "")));
  }
}
