package dev.prtriage.pulls;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Commit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A pull request's title and description, made from its commits. */
record CommitSummary(String title, String description) {
  /** GitLab takes 255 characters, with its prefix for a draft. */
  private static final int LONGEST_TITLE = 240;

  /** GitHub takes 65,536 characters. */
  private static final int LONGEST_DESCRIPTION = 60_000;

  private static final Pattern TO_BE_SQUASHED = Pattern.compile("(?:fixup|squash|amend)! ");

  /** A trailer's name has a hyphen, as in "Signed-off-by". "Fixes: #7" is worth keeping. */
  private static final Pattern TRAILER = Pattern.compile("[A-Za-z]++-[A-Za-z-]++: .*+");

  /** The first commit names the work. Several are listed, each with its body. */
  static CommitSummary of(List<Commit> commits) {
    List<Commit> own =
        commits.stream().filter(one -> !TO_BE_SQUASHED.matcher(one.subject()).lookingAt()).toList();
    List<Commit> shown = own.isEmpty() ? commits : own;
    String description = shown.size() == 1 ? bodyOf(shown.get(0)) : list(shown, true);
    if (description.length() > LONGEST_DESCRIPTION && shown.size() > 1) {
      description = list(shown, false);
    }
    return new CommitSummary(
        PlainText.oneLine(shown.get(0).subject(), LONGEST_TITLE),
        PlainText.shorten(description, LONGEST_DESCRIPTION));
  }

  private static String list(List<Commit> commits, boolean withBodies) {
    StringBuilder list = new StringBuilder();
    for (Commit commit : commits) {
      list.append("- ").append(PlainText.oneLine(commit.subject())).append('\n');
      String body = withBodies ? bodyOf(commit) : "";
      if (!body.isEmpty()) {
        list.append('\n');
        body.lines().forEach(line -> list.append(("  " + line).stripTrailing()).append('\n'));
        list.append('\n');
      }
    }
    return list.toString().strip();
  }

  private static String bodyOf(Commit commit) {
    List<String> lines = PlainText.clean(commit.message()).strip().lines().skip(1).toList();
    int lastParagraph = lines.lastIndexOf("") + 1;
    boolean trailers =
        lines.stream().skip(lastParagraph).allMatch(line -> line.matches("[\\w-]++:? \\S.*+"));
    String prose = String.join("\n", lines.subList(0, lastParagraph));
    String end =
        lines.stream()
            .skip(lastParagraph)
            .filter(line -> !trailers || !TRAILER.matcher(line).matches())
            .collect(Collectors.joining("\n"));
    return (prose + "\n" + end).strip();
  }
}
