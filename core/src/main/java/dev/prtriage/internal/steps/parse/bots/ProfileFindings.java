package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Settings;
import dev.prtriage.internal.reviewers.Template;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the points that one {@code [findings]} of a profile describes. Used once. */
final class ProfileFindings {
  private static final Pattern LINES = Pattern.compile("\\d{1,7}(?:-\\d{1,7})?");
  private static final Pattern DENIAL =
      Pattern.compile("(?i)\\b(?:not|never|partly|partially|to be)\\b[\\p{L} ]{1,10}$");

  private final ParserInput input;
  private final Settings rule;
  private final String each;
  private final List<Point> points = new ArrayList<>();

  /** The severity that the heading above names. */
  private @Nullable Severity heading;

  ProfileFindings(ParserInput input, Settings rule) {
    this.input = input;
    this.rule = rule;
    this.each = rule.one(Key.EACH).toLowerCase(Locale.ROOT);
  }

  List<Point> read(List<Block> blocks) {
    if (rule.has(Key.WHEN)
        && Runs.visible(blocks).stream()
            .limit(1)
            .noneMatch(first -> rule.startsAt(Key.WHEN, first.text(), 0))) {
      return List.of();
    }
    if (each.equals("link")) {
      LinkedAreas.read(input).forEach(point -> add(point, ""));
    } else {
      walk(blocks, !rule.has(Key.UNDER));
    }
    return points;
  }

  /** Takes whether the blocks lie under a title that the profile names, or it names none. */
  private void walk(List<Block> blocks, boolean inside) {
    if (inside && each.equals("heading")) {
      readHeadings(blocks);
      return;
    }
    boolean wanted = inside;
    boolean excepted = false;
    heading = null;
    for (Block block : blocks) {
      if (block.is(Block.Kind.HEADING)) {
        wanted = inside || holds(Key.UNDER, block.plainText());
        excepted = isExcepted(block.plainText());
        heading = input.severity(block.text()).orElse(null);
        if (wanted && each.equals("heading")) {
          readHeadings(below(block, blocks));
        }
      } else if (Inline.isBoldLine(Runs.firstLine(block).replaceFirst("\\*\\*:$", "**"))) {
        excepted = isExcepted(block.text());
      } else if (block.is(Block.Kind.DETAILS)) {
        readFold(block, wanted && !excepted);
      } else if (wanted && !excepted) {
        readBlock(block);
      }
    }
  }

  private void readFold(Block fold, boolean wanted) {
    if (isExcepted(fold.plainText())) {
      return;
    }
    if (wanted
        && each.equals("fold")
        && (!rule.has(Key.ONLY) || rule.startsAt(Key.ONLY, fold.label(), 0))) {
      add(placed(input.point(fold.label(), kept(fold.children())), fold.text()), fold.label());
      return;
    }
    // Bots fold their tips and links as lists too, so a list counts only in a fold that is named.
    boolean named = holds(Key.UNDER, fold.plainText());
    Severity outside = heading;
    walk(fold.children(), named || (wanted && !each.equals("item")));
    heading = outside;
  }

  private void readHeadings(List<Block> blocks) {
    for (List<Block> run : Runs.underHeadings(blocks)) {
      String title = run.get(0).text();
      if (!isExcepted(title) && run.stream().anyMatch(block -> passes(block.text()))) {
        add(placed(input.point(kept(run)), Runs.text(run)), title);
      }
    }
  }

  /** Returns what follows a heading, up to the next that is not below it. */
  private static List<Block> below(Block title, List<Block> blocks) {
    return Runs.until(
        next -> next.is(Block.Kind.HEADING) && next.label().length() <= title.label().length(),
        blocks.subList(blocks.indexOf(title) + 1, blocks.size()));
  }

  private void readBlock(Block block) {
    if (rule.has(Key.ENTRY)) {
      readEntries(block);
    } else if (rule.has(Key.COLUMNS) && Runs.firstLine(block).startsWith("|")) {
      readRows(TableRows.ofMarkdown(block.text()));
    } else if (each.equals("item") && block.is(Block.Kind.ITEM) && passes(block.text())) {
      add(placed(input.point(kept(block.children())), block.text()), block.text());
    }
  }

  private void readRows(List<List<String>> rows) {
    List<String> header =
        rows.get(0).stream().map(cell -> Inline.plain(cell).toLowerCase(Locale.ROOT)).toList();
    int[] at =
        Stream.of(rule.one(Key.COLUMNS).split(",", -1))
            .mapToInt(name -> header.indexOf(name.strip().toLowerCase(Locale.ROOT)))
            .toArray();
    int severity = header.indexOf("severity");
    for (List<String> row : rows.subList(Math.min(2, rows.size()), rows.size())) {
      String text = cell(row, at[2]);
      if (at[0] >= 0 && !text.isEmpty() && passes(text)) {
        String lines = cell(row, at[1]);
        Point.Builder point =
            input
                .point(List.of(Block.paragraph(text)))
                .at(cell(row, at[0]) + (LINES.matcher(lines).matches() ? ":" + lines : ""));
        add(point, text, cell(row, severity));
      }
    }
  }

  private static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  /**
   * An entry's text ends at what the profile puts after it, at the next entry, or with its block.
   */
  private void readEntries(Block block) {
    Template head = rule.templates(Key.ENTRY).get(0);
    String entry = rule.one(Key.ENTRY);
    String tail = entry.substring(entry.indexOf("{text}") + "{text}".length());
    boolean item = block.is(Block.Kind.ITEM);
    String text = item ? "- " + block.text() : block.is(Block.Kind.HIDDEN) ? "" : block.text();
    List<Matcher> starts = new ArrayList<>();
    for (int line = 0; line < text.length(); ) {
      int end = text.indexOf('\n', line) < 0 ? text.length() : text.indexOf('\n', line);
      Matcher start = head.matcher(text).region(line, end);
      if (tail.isEmpty() ? start.lookingAt() : start.find()) {
        starts.add(start);
        end = tail.isEmpty() ? end : start.end() - 1;
      }
      line = end + 1;
    }
    for (int i = 0; i < starts.size(); i++) {
      Matcher start = starts.get(i);
      String rest =
          text.substring(
              start.end(), i + 1 < starts.size() ? starts.get(i + 1).start() : text.length());
      String body =
          tail.isEmpty() || !rest.contains(tail) ? rest : rest.substring(0, rest.indexOf(tail));
      if (passes(body)) {
        Point.Builder point = input.point(kept(Block.parse(body)));
        add(
            head.has("place") ? point.at(start.group("place")) : placed(point, body),
            body,
            head.has("severity") ? start.group("severity") : "");
      }
    }
    if (starts.isEmpty() && item && entry.startsWith("- ")) {
      // An item in another form than its neighbours' must not be lost.
      add(placed(input.point(block.children()), text).unclear(true), block.text());
    }
  }

  private void add(Point.Builder point, String opening) {
    add(point, opening, "");
  }

  private void add(Point.Builder point, String opening, String label) {
    Severity labelled = label.isEmpty() ? heading : input.severity(label).orElse(heading);
    if (labelled != null) {
      point.severity(labelled);
    }
    if (rule.has(Key.SEVERITY)) {
      point.assumedSeverity(rule.severity());
    }
    if (rule.startsAt(Key.DONE, opening, 0)) {
      point.addressed(true);
    }
    if (rule.flag(Key.REPEATS, false)) {
      point.role(Point.Role.RESTATEMENT);
    }
    points.add(point.build());
  }

  private Point.Builder placed(Point.Builder point, String text) {
    return rule.flag(Key.PLACED, true) ? point.atPlaceIn(text) : point;
  }

  private List<Block> kept(List<Block> blocks) {
    return blocks.stream()
        .filter(block -> !rule.startsAt(Key.DROP, Runs.firstLine(block), 0))
        .toList();
  }

  private boolean passes(String text) {
    return !rule.has(Key.ONLY) || holds(Key.ONLY, text);
  }

  /** "Not yet resolved" is no exception where "resolved" is one. */
  private boolean isExcepted(String title) {
    return rule.find(Key.EXCEPT, title)
        .filter(match -> !DENIAL.matcher(title).region(0, match.start()).find())
        .isPresent();
  }

  private boolean holds(Key key, String text) {
    return rule.find(key, text).isPresent();
  }
}
