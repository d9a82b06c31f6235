package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A section's title with the number of items that it states: "Nitpicks (3)" or "Nitpicks: 3". */
record Counted(String name, int count) {
  private static final Pattern COUNT = Pattern.compile("(?: ?\\((\\d{1,5})\\)|: (\\d{1,5}))$");

  /** Reads a heading, a one-line paragraph or a summary. The count is 0 if it states none. */
  static Counted of(Block block) {
    String title =
        block.is(Block.Kind.PARAGRAPH) && block.text().length() > 300 ? "" : block.plainText();
    Matcher count = COUNT.matcher(title);
    return count.find()
        ? new Counted(
            title.substring(0, count.start()),
            Integer.parseInt(count.group(count.group(1) != null ? 1 : 2)))
        : new Counted(title, 0);
  }

  boolean mentions(String lowerCaseWords) {
    return name.toLowerCase(Locale.ROOT).contains(lowerCaseWords);
  }
}
