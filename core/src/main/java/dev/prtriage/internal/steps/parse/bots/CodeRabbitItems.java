package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The items of one section of a CodeRabbit review. Each starts at a line that gives its place. */
final class CodeRabbitItems {
  private static final Pattern LOCATOR =
      Pattern.compile(
          "(?:Line range hint\\s++)?`?(\\d{1,7}(?:-\\d{1,7})?)(?:[-,][\\w, -]{1,60})?`?:\\s*+");
  private static final Pattern MAY_OPEN_ITEM = Pattern.compile("[\\d`_*]");
  private static final Pattern PLACE =
      Pattern.compile("`([^`\\n]{1,400}:\\d{1,7}(?:-\\d{1,7})?)`(?:\\n|$)");
  private static final Pattern RANGE_AFTER_PATH = Pattern.compile("-\\d{1,7}-\\d{1,7}$");
  private static final Pattern DOUBT =
      Pattern.compile("(?i)\\b(?:verify|confirm|consider|may|might|should|missing|but|however)\\b");
  private static final Pattern APPROVAL =
      Pattern.compile(
          "(?i)\\b(?:lgtm|good|correct|correctly|well|nice|solid|fine|clean|appropriate|appropriately|properly)\\b");

  private final ParserInput input;
  private final Counted section;
  private final Consumer<Point.Builder> found;

  CodeRabbitItems(ParserInput input, Counted section, Consumer<Point.Builder> found) {
    this.input = input;
    this.section = section;
    this.found = found;
  }

  static boolean areIn(Block block) {
    List<Block> children = block.children();
    return block.is(Block.Kind.DETAILS)
        && (children.stream().anyMatch(CodeRabbitItems::isLocator) || opensWithPlace(children));
  }

  static boolean mayFollowHeading(Block block) {
    return areIn(block) || block.is(Block.Kind.HIDDEN) || block.is(Block.Kind.RULE);
  }

  /** "Additional comments" are nearly all approval. */
  boolean areApprovals() {
    return section.mentions("additional comments") || section.mentions("lgtm");
  }

  void read(List<Block> quoted) {
    List<Block> blocks = Block.unquote(quoted);
    Runs.only(Block.Kind.DETAILS, Runs.until(CodeRabbitItems::isLocator, blocks))
        .forEach(this::readGroup);
    split(blocks, 0).forEach(run -> add(item("", run)));
  }

  private void readGroup(Block group) {
    Counted file = Counted.of(group);
    String path = file.count() == 0 ? "" : pathOf(group);
    List<Block> blocks = group.children();
    Matcher place = PLACE.matcher(blocks.isEmpty() ? "" : blocks.get(0).text());
    List<List<Block>> items = split(blocks, file.count());
    if (place.lookingAt()) {
      add(input.point(Runs.afterFirstLine(blocks)).at(place.group(1)));
    } else if (!items.isEmpty()) {
      items.forEach(run -> add(item(path, run)));
    } else if (!Boilerplate.isPrompt(file.name())) {
      add(path.isEmpty() ? input.point(file.name(), blocks) : input.point(blocks).path(path));
    }
  }

  private static List<List<Block>> split(List<Block> blocks, int stated) {
    List<List<Block>> runs = Block.split(blocks, CodeRabbitItems::isLocator);
    if (runs.size() >= stated) {
      return runs;
    }
    // An item may lack its locator. Rules also stand inside items, so they count only now.
    Set<Block> openers = new HashSet<>(Runs.openingOrAfterRule(blocks));
    openers.removeIf(block -> !MAY_OPEN_ITEM.matcher(Runs.firstLine(block)).lookingAt());
    return Block.split(blocks, block -> isLocator(block) || openers.contains(block));
  }

  private Point.Builder item(String path, List<Block> run) {
    String text = run.get(0).text();
    Matcher locator = LOCATOR.matcher(text);
    if (!locator.lookingAt()) {
      return input.point(run).path(path);
    }
    Point.Builder point = input.point(Runs.withFirst(text.substring(locator.end()), run));
    if (!path.isEmpty()) {
      return point.at("file:" + locator.group(1)).path(path);
    }
    run.stream()
        .map(Runs::firstLine)
        .filter(line -> line.startsWith("[Open the source"))
        .forEach(point::atPlaceIn);
    return point;
  }

  /** An item with no label takes that of its section. */
  private void add(Point.Builder item) {
    Point read = item.build();
    if (areApprovals() && !asksForChange(read)) {
      item.role(Point.Role.REASSURANCE);
    } else if (read.severity() == null) {
      Stream.of(section.name().split(" ", -1))
          .flatMap(word -> input.severity(word.replaceAll("\\P{L}", "")).stream())
          .findFirst()
          .ifPresent(item::severity);
      if (read.assumedSeverity() == null && areApprovals()) {
        item.assumedSeverity(Severity.NITPICK);
      }
    }
    found.accept(item);
  }

  private static boolean asksForChange(Point point) {
    return point.severity() != null
        || point.assumedSeverity() != null
        || point.suggestion() != null
        || (!APPROVAL.matcher(point.title()).find()
            && (point.body().contains("```diff") || DOUBT.matcher(point.title()).find()));
  }

  /** Takes the path from the summary as written: its underscores and brackets are not markup. */
  private static String pathOf(Block group) {
    String name =
        group.label().startsWith("<") ? group.plainText().replace("`", "") : group.label();
    int count = Math.max(name.lastIndexOf(" ("), name.lastIndexOf(": "));
    return RANGE_AFTER_PATH
        .matcher(count < 0 ? name : name.substring(0, count))
        .replaceFirst("")
        .strip();
  }

  private static boolean isLocator(Block block) {
    String line = Runs.firstLine(block);
    Matcher locator = LOCATOR.matcher(line);
    // Linters' output has bare ranges too, but no header or bold title after them.
    return locator.lookingAt()
        && (locator.group().contains("`")
            || line.startsWith("_", locator.end())
            || line.startsWith("**", locator.end()));
  }

  private static boolean opensWithPlace(List<Block> blocks) {
    return !blocks.isEmpty() && PLACE.matcher(Runs.firstLine(blocks.get(0))).lookingAt();
  }
}
