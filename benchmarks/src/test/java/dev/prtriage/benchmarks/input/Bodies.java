package dev.prtriage.benchmarks.input;

import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes comments in the layouts of the most common reviewers. */
record Bodies(Random random, Sentences sentences) {
  static final String CODERABBIT = "coderabbitai[bot]";
  static final String COPILOT = "copilot-pull-request-reviewer[bot]";
  static final String GEMINI = "gemini-code-assist[bot]";
  static final String DEVIN = "devin-ai-integration[bot]";
  static final String PERSON = "alice";

  /** Picks a thread's author: half are CodeRabbit's, and a fifth Copilot's. */
  String reviewer() {
    return switch (random.nextInt(10)) {
      case 0, 1 -> COPILOT;
      case 2 -> GEMINI;
      case 3 -> DEVIN;
      case 4 -> PERSON;
      default -> CODERABBIT;
    };
  }

  String inline(String reviewer, String point) {
    return switch (reviewer) {
      case CODERABBIT ->
          "_⚠️ Potential issue_ | _🟠 Major_\n\n"
              + item(point)
              + details("📝 Committable suggestion", suggestion())
              + details("🤖 Prompt for AI Agents", fenced("", sentences.paragraph(550)))
              + "<!-- This is an auto-generated comment by CodeRabbit -->";
      case COPILOT -> point + "\n" + suggestion();
      case GEMINI ->
          "![high](https://www.gstatic.com/codereviewagent/high-priority.svg)\n\n%s\n\n%s"
              .formatted(point, suggestion());
      case DEVIN ->
          "<!-- devin-review-comment {\"id\": \"BUG-0001\"} -->\n\n🔴 **%s**\n\n%s\n\n%s---\n*Was this helpful? React with 👍*"
              .formatted(sentences.title(), point, details("Root Cause", sentences.paragraph(900)));
      default -> point;
    };
  }

  /** Returns a CodeRabbit review that holds findings of its own, on these files. */
  String reviewWithNitpicks(List<String> paths, int lines) {
    StringBuilder files = new StringBuilder();
    for (String path : paths) {
      int line = 1 + random.nextInt(lines - 2);
      String entry = "`%d-%d`: %s".formatted(line, line + 2, item(sentences.paragraph(350)));
      files.append(quoted(path + " (1)", entry));
    }
    return "**Actionable comments posted: 0**\n\n"
        + quoted("🧹 Nitpick comments (" + paths.size() + ")", files.toString())
        + details("🤖 Prompt for all review comments with AI agents", fenced("", paragraphs(8)))
        + details("📜 Review details", table(paths) + paragraphs(6))
        + "<!-- This is an auto-generated comment by CodeRabbit for review status -->";
  }

  String overview(List<String> paths) {
    return "## Pull request overview\n\n"
        + paragraphs(2)
        + "### Reviewed changes\n\n"
        + details("Show a summary per file", table(paths));
  }

  String walkthrough(List<String> paths) {
    return "<!-- This is an auto-generated comment: summarize by coderabbit.ai -->\n"
        + "<!-- walkthrough_start -->\n\n## Walkthrough\n\n"
        + paragraphs(6)
        + "## Changes\n\n"
        + table(paths)
        + details("🚥 Pre-merge checks", table(paths))
        + "<!-- walkthrough_end -->\n<!-- internal state start -->\n<!-- "
        + hiddenState()
        + " -->\n<!-- internal state end -->";
  }

  private String hiddenState() {
    byte[] state = new byte[7000];
    random.nextBytes(state);
    return Base64.getEncoder().encodeToString(state);
  }

  private String item(String point) {
    String diff = sentences.code("-", 3) + "\n" + sentences.code("+", 6);
    return "**%s**\n\n%s\n\n%s"
        .formatted(sentences.title(), point, details("🔧 Proposed fix", fenced("diff", diff)));
  }

  private String suggestion() {
    return fenced("suggestion", sentences.code("", 2 + random.nextInt(12)));
  }

  private String paragraphs(int count) {
    return Stream.generate(() -> sentences.paragraph(400) + "\n\n")
        .limit(count)
        .collect(Collectors.joining());
  }

  private String table(List<String> paths) {
    return paths.stream()
        .map(path -> "| `" + path + "` | " + sentences.paragraph(100) + " |\n")
        .collect(Collectors.joining("", "| File | Description |\n|---|---|\n", "\n"));
  }

  private static String fenced(String language, String text) {
    return "```" + language + "\n" + text + "\n```";
  }

  private static String details(String summary, String content) {
    return "<details>\n<summary>%s</summary>\n\n%s\n\n</details>\n\n".formatted(summary, content);
  }

  private static String quoted(String summary, String content) {
    return "<details>\n<summary>%s</summary><blockquote>\n\n%s</blockquote></details>\n\n"
        .formatted(summary, content);
  }
}
