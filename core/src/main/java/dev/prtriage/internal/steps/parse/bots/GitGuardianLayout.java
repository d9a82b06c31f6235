package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.model.Category;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GitGuardian: one finding for each row of its table of secrets. */
final class GitGuardianLayout extends Layout {
  private static final Pattern STATED = Pattern.compile("has uncovered (\\d{1,5}) secret");

  GitGuardianLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readInline() {
    readSummary();
  }

  @Override
  void readSummary() {
    for (Block table : Block.find(blocks, Block.Kind.PARAGRAPH)) {
      List<List<String>> rows = TableRows.ofMarkdown(table.text());
      int secret = rows.isEmpty() ? -1 : rows.get(0).indexOf("Secret");
      int file = rows.isEmpty() ? -1 : rows.get(0).indexOf("Filename");
      if (secret >= 0 && file > secret) {
        rows.stream()
            .skip(2)
            .filter(row -> row.size() > file)
            .forEach(row -> add(point(row, row.get(secret), row.get(file))));
      }
    }
    Matcher stated = STATED.matcher(input.body());
    expect(stated.find() ? Integer.parseInt(stated.group(1)) : 0, points.size());
  }

  private static Point.Builder point(List<String> row, String secret, String file) {
    String body = "GitGuardian found a secret (%s) in `%s`: incident %s.";
    return Point.builder()
        .atPlaceIn(String.join(" ", row))
        .path(file)
        .category(Category.SECURITY)
        .title("Hardcoded secret: " + secret)
        .body(body.formatted(secret, file, row.get(0)));
  }
}
