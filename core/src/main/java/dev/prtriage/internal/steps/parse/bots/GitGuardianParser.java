package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.model.Category;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GitGuardian: one finding for each row of its table of secrets. */
final class GitGuardianParser implements ReviewerParser {
  private static final Pattern STATED = Pattern.compile("has uncovered (\\d{1,5}) secret");

  @Override
  public String reviewer() {
    return "gitguardian";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Point> points = new ArrayList<>();
    for (Block table : Block.find(input.blocks(), Block.Kind.PARAGRAPH)) {
      List<List<String>> rows = TableRows.ofMarkdown(table.text());
      int secret = rows.isEmpty() ? -1 : rows.get(0).indexOf("Secret");
      int file = rows.isEmpty() ? -1 : rows.get(0).indexOf("Filename");
      if (secret >= 0 && file > secret) {
        rows.stream()
            .skip(2)
            .filter(row -> row.size() > file)
            .forEach(row -> points.add(point(row, row.get(secret), row.get(file))));
      }
    }
    Matcher stated = STATED.matcher(input.body());
    return ParsedComment.builder()
        .points(points)
        .statedCount(stated.find() ? Integer.parseInt(stated.group(1)) : 0)
        .build();
  }

  private static Point point(List<String> row, String secret, String file) {
    return Point.builder()
        .atPlaceIn(String.join(" ", row))
        .path(file)
        .category(Category.SECURITY)
        .title("Hardcoded secret: " + secret)
        .body(
            "GitGuardian found a secret ("
                + secret
                + ") in `"
                + file
                + "`: incident "
                + row.get(0)
                + ".")
        .build();
  }
}
