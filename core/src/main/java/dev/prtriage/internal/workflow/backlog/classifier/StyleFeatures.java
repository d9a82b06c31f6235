package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.forge.Issue;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Describes how an item is written, whatever it says. Maintainers, newcomers and forms each have
 * their way.
 */
final class StyleFeatures {
  private static final List<Pattern> IN_TITLE =
      compile("`", "^\\p{Ll}", "^\\S{1,40}:", "\\P{ASCII}");
  private static final List<Pattern> IN_PROSE =
      compile(
          "!\\[|<img",
          "#\\d\\d|/(?:pull|issues)/\\d",
          "/blob/",
          "(?<!`)`(?!`)",
          "(?m)^2\\.",
          "(?m)^#",
          "(?<!\\S)@\\w",
          "\\bi\\b");
  private static final Pattern FIRST_PERSON = Pattern.compile("\\b(?:i|my)\\b");

  private StyleFeatures() {}

  static Stream<String> of(ItemText item) {
    Issue issue = item.issue();
    return Stream.of(
            Stream.of(
                issue.key().kind() + " by " + issue.author().kind(),
                "length " + Integer.highestOneBit(issue.body().length()),
                "own length " + Integer.highestOneBit(item.own().length()),
                "title words " + ItemText.tokens(issue.title(), 12).size() / 2,
                "code blocks " + Math.min(2, item.body().code().size()),
                "hidden text " + item.body().hidden().isEmpty(),
                "first person " + FIRST_PERSON.matcher(item.own()).results().limit(6).count() / 2),
            marks(IN_TITLE, issue.title()),
            marks(IN_PROSE, item.body().prose()))
        .flatMap(marks -> marks);
  }

  private static Stream<String> marks(List<Pattern> patterns, String text) {
    return patterns.stream().map(pattern -> pattern.pattern() + pattern.matcher(text).find());
  }

  private static List<Pattern> compile(String... patterns) {
    return Stream.of(patterns).map(Pattern::compile).toList();
  }
}
