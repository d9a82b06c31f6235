package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The comments of PR-Agent, which Qodo grew out of: code suggestions, and the two guides. */
class PrAgentLayout extends Layout {
  private static final Pattern IMPORTANCE =
      Pattern.compile("Suggestion importance\\[1-10\\]: (\\d{1,2})");
  private static final Pattern INLINE_TAIL =
      Pattern.compile(" ?\\[([\\w ]{1,40}), importance: (\\d{1,2})\\]");
  private static final Pattern PLACE_LINK =
      Pattern.compile("\\[[^\\[\\]]{1,400} \\[\\d{1,7}(?:-\\d{1,7})?\\]\\]\\(\\S*+");
  private static final Pattern STRUCK = Pattern.compile("[^\\p{L}`<~]*+(?:<s>.+</s>|~~.+~~)");
  private static final String SECURITY = "<strong>Security concerns</strong>";

  PrAgentLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readInline() {
    Matcher tail = INLINE_TAIL.matcher(blocks.isEmpty() ? "" : Runs.firstLine(blocks.get(0)));
    if (tail.find()) {
      String text = INLINE_TAIL.matcher(blocks.get(0).text()).replaceFirst("");
      add(input.point(Runs.withFirst(text, blocks)).severity(severity(tail.group(2))));
    } else {
      add(input.point(blocks));
    }
  }

  @Override
  void readSummary() {
    List<Block> current =
        Runs.until(block -> block.plainText().startsWith("Previous suggestions"), blocks);
    if (input.body().contains("PR Code Suggestions")) {
      Runs.only(Block.Kind.DETAILS, current).forEach(this::readSuggestion);
    } else if (input.body().contains("PR Reviewer Guide")) {
      TableRows.ofHtml(input.body()).forEach(row -> row.forEach(this::readSecurityConcern));
      LinkedAreas.read(input).forEach(this::add);
    } else if (input.body().contains("PR Compliance Guide")) {
      readRedRows(current);
    }
    if (points.isEmpty() && input.body().contains("No code suggestions found")) {
      parsed.reason(Notice.CLEAN.reason());
    }
  }

  /** Returns whether a fold's title is struck through from its start, and not just in a word. */
  static boolean isStruck(Block item) {
    return STRUCK.matcher(item.label()).lookingAt();
  }

  private void readSuggestion(Block item) {
    Block place = item.children().stream().filter(PrAgentLayout::isPlace).findFirst().orElse(null);
    if (place == null) {
      return;
    }
    List<Block> text = new ArrayList<>(item.children());
    text.removeIf(one -> isPlace(one) || one.is(Block.Kind.DETAILS) || one.is(Block.Kind.ITEM));
    Point.Builder point = input.point(item.label().replace("<s>", "").replace("</s>", ""), text);
    Matcher importance = IMPORTANCE.matcher(item.text());
    if (importance.find()) {
      point.severity(severity(importance.group(1)));
    }
    add(point.at(Runs.firstLine(place)).addressed(isStruck(item)));
  }

  private void readSecurityConcern(String cell) {
    if (cell.contains(SECURITY)) {
      String concern = cell.substring(cell.indexOf(SECURITY) + SECURITY.length());
      add(input.point(Block.parse(concern)).category(Category.SECURITY));
    }
  }

  /** A coloured circle in the table's first column holds for the folds after it. */
  private void readRedRows(List<Block> table) {
    boolean red = false;
    for (Block block : table) {
      if (block.is(Block.Kind.PARAGRAPH)
          && Stream.of("🔴", "🟢", "🟡", "⚪", "</table>").anyMatch(block.text()::contains)) {
        red = block.text().contains("🔴");
      } else if (red && block.is(Block.Kind.DETAILS)) {
        add(input.point(block.label(), block.children()).atPlaceIn(block.text()));
      }
    }
  }

  private static boolean isPlace(Block block) {
    return PLACE_LINK.matcher(Runs.firstLine(block)).lookingAt();
  }

  private static Severity severity(String importance) {
    int score = Integer.parseInt(importance);
    return score >= 9 ? Severity.MAJOR : score >= 7 ? Severity.MEDIUM : Severity.MINOR;
  }
}
