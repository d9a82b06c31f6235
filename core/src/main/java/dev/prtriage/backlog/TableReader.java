package dev.prtriage.backlog;

import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.RepoRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a backlog plan's table. What it cannot read for certain is an error, never a guess. */
final class TableReader {
  private static final Pattern FIELD =
      Pattern.compile("(?i)(format|repository)\\h*+:[\\h`]*+([^`\\h]++)[\\h`]*+");
  private static final Pattern ITEM = Pattern.compile("\\\\?([#!])(\\d{1,9})");
  private static final Pattern RULE = Pattern.compile("[-|:\\h]++");

  private final Map<String, String> fields = new HashMap<>();
  private final Taxonomy.Builder taxonomy = Taxonomy.builder();
  private final Map<IssueKey, BacklogPlan.Row> rows = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();
  private boolean inTable;

  private TableReader() {}

  static BacklogPlan read(String markdown) {
    TableReader reader = new TableReader();
    List<String> lines = SavedText.withoutBom(markdown).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.readLine(lines.get(i).strip());
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "Line " + (i + 1) + " of the backlog plan: " + e.getMessage(), e);
      }
    }
    return reader.finish();
  }

  private BacklogPlan finish() {
    String repo = fields.get("repository");
    if (repo == null || !fields.containsKey("format") || !inTable) {
      throw new IllegalArgumentException(
          "This is not a backlog plan: it needs a Format line, a Repository line and the table. Pass the whole text of the plan, as it was written.");
    }
    return new BacklogPlan(RepoRef.parse(repo), taxonomy.build(), rows);
  }

  private void readLine(String line) {
    Matcher field = FIELD.matcher(line);
    if (field.matches()) {
      readField(field.group(1).toLowerCase(Locale.ROOT), field.group(2));
    } else if (line.startsWith("|")) {
      if (!RULE.matcher(line).matches()) {
        readRow(cellsOf(line));
      }
    } else if (inTable && !line.replaceAll("[\\h\\p{Cc}]", "").isEmpty()) {
      throw new IllegalArgumentException(
          "Only rows may follow the table's head. Keep each row on one line that starts with |, and delete the rows that you do not want.");
    }
  }

  private void readField(String name, String value) {
    requireFirst(name);
    if (name.equals("format") && !value.equals("1")) {
      throw new IllegalArgumentException(
          "This release reads format 1. Open the plan with the release that wrote it.");
    }
    fields.put(name, value);
  }

  private static List<String> cellsOf(String line) {
    List<String> cells = new ArrayList<>(Cells.split(line.substring(1), '|'));
    int columns = TableWriter.COLUMNS.size();
    if (cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.size() != columns) {
      throw new IllegalArgumentException(
          "A row has "
              + columns
              + " cells, and this one has "
              + cells.size()
              + ". Keep the empty ones, and write \\| for a bar in a cell.");
    }
    return cells;
  }

  private void readRow(List<String> cells) {
    if (!inTable) {
      String head = String.join(" | ", TableWriter.COLUMNS);
      if (!head.equalsIgnoreCase(String.join(" | ", cells))) {
        throw new IllegalArgumentException("The table's head must be: " + head + ".");
      }
      inTable = true;
      return;
    }
    Matcher item = ITEM.matcher(cells.get(0));
    if (item.matches()) {
      int number = Integer.parseInt(item.group(2));
      readItem(
          item.group(1).equals("#") ? IssueKey.issue(number) : IssueKey.pullRequest(number), cells);
    } else {
      readTaxonomy(cells.get(0).toLowerCase(Locale.ROOT), Cells.toLabels(cells.get(1)));
    }
  }

  private void readItem(IssueKey key, List<String> cells) {
    requireFirst(key.toString());
    BacklogChange change =
        BacklogChange.builder()
            .labels(Cells.toLabels(cells.get(1)))
            .close(isYes(cells.get(2)))
            .comment(Cells.toText(cells.get(3)))
            .build();
    BacklogPlan.requireOnlyLabelsOnPulls(key, change);
    rows.put(key, new BacklogPlan.Row(change, cells.get(4)));
  }

  private void readTaxonomy(String name, List<String> labels) {
    requireFirst(name);
    switch (name) {
      case TableWriter.CREATE -> taxonomy.newLabels(labels);
      case TableWriter.UNSURE -> labels.stream().findFirst().ifPresent(taxonomy::unsureLabel);
      default ->
          taxonomy.putDimensions(
              WireNames.find(Dimension.class, name).orElseThrow(() -> unknownRow(name)), labels);
    }
  }

  private static IllegalArgumentException unknownRow(String name) {
    return new IllegalArgumentException(
        "\""
            + PlainText.oneLine(name, 40)
            + "\" names no row. Use #7 for an issue, !7 for a pull request, or one of: create, unsure, "
            + WireNames.list(Dimension.class)
            + ".");
  }

  private static boolean isYes(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "yes" -> true;
      case "no", "" -> false;
      default ->
          throw new IllegalArgumentException(
              "Close is yes, no or empty, not \"" + PlainText.oneLine(cell, 40) + "\".");
    };
  }

  private void requireFirst(String name) {
    if (!seen.add(name)) {
      throw new IllegalArgumentException(name + " stands twice. Keep one.");
    }
  }
}
