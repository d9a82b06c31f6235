package dev.prtriage.result;

import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One Markdown checklist for each reviewer, after an overview. */
record ChecklistView(TriageResult result, List<String> testResults) {
  private static final String OVERVIEW = "checklists.md";
  private static final Pattern SIMPLE_NAME = Pattern.compile("[a-z0-9-]{1,40}");

  Map<String, String> render() {
    List<ReviewerRow> reviewers = ReviewerRow.of(result);
    Map<String, List<Finding>> findings = Lists.groupBy(result.index().all(), Finding::reviewer);
    Map<String, String> files = new LinkedHashMap<>(Map.of(OVERVIEW, overview(reviewers)));
    for (ReviewerRow row : reviewers) {
      files.put(fileName(row.name()), checklist(row, findings.getOrDefault(row.name(), List.of())));
    }
    return Collections.unmodifiableMap(files);
  }

  /**
   * The prefix keeps a reviewer named "claude" from overwriting CLAUDE.md. The hash keeps names
   * apart that differ only in what is dropped.
   */
  private static String fileName(String reviewer) {
    if (SIMPLE_NAME.matcher(reviewer).matches()) {
      return "checklist-" + reviewer + ".md";
    }
    String letters = reviewer.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]", "");
    String start = letters.substring(0, Math.min(letters.length(), 30));
    return "checklist-" + start + "_" + Hashes.hex(8, reviewer) + ".md";
  }

  private static String link(String reviewer) {
    return "[" + MarkdownText.escape(reviewer) + "](" + fileName(reviewer) + ")";
  }

  private String overview(List<ReviewerRow> reviewers) {
    Markdown out = new Markdown(result, "Checklists for");
    out.block(result.hasFailed() ? "" : ViewPhrases.summary(result));
    out.list(reviewers.stream().map(row -> link(row.name())).toList());
    out.caveats(result);
    out.reviewerTable(reviewers);
    return withTests(out);
  }

  private String checklist(ReviewerRow reviewer, List<Finding> findings) {
    Markdown out = new Markdown(result, MarkdownText.escape(reviewer.name()) + " on");
    out.block("Latest review: " + MarkdownText.inline(reviewer.review()) + ".");
    List<List<Object>> totals = new ArrayList<>();
    Map<Severity, List<Finding>> levels = new TreeMap<>(Lists.groupBy(findings, Finding::severity));
    for (Severity severity : levels.keySet()) {
      out.list("## " + severity, items(levels.get(severity)));
      totals.add(totals(severity, levels.get(severity)));
    }
    Section.of(findings.stream().filter(Section::takesOneLine).toList())
        .forEach(one -> out.brief(one, "[ ] "));
    totals.add(totals("all", findings));
    out.table("Severity | Findings | Open | Duplicates | Resolved", totals);
    return withTests(out);
  }

  private String withTests(Markdown out) {
    if (!testResults.isEmpty()) {
      out.block("## Tests");
      out.block(MarkdownText.fence("text", String.join("\n", testResults)));
    }
    return out.toString();
  }

  /** Returns the open findings that get an entry, by rule, and then those that are not open. */
  private List<String> items(List<Finding> findings) {
    List<String> items = new ArrayList<>();
    for (List<Finding> group : Section.entries(Section.of(findings))) {
      StringBuilder item = new StringBuilder(item(group.get(0)));
      for (Finding other : group.subList(1, group.size())) {
        item.append("\n  - [ ] " + Markdown.id(other) + " " + Markdown.place(other));
        if (!other.title().equals(group.get(0).title())) {
          item.append(" " + Markdown.title(other));
        }
        item.append(rewordings(other, "    "));
      }
      items.add(item.toString());
    }
    findings.stream().filter(one -> !one.isOpen()).map(this::item).forEach(items::add);
    return items;
  }

  private String item(Finding finding) {
    Optional<Finding> primary = result.index().find(finding.duplicateOf());
    boolean done = primary.orElse(finding).state() == State.RESOLVED;
    StringBuilder item = new StringBuilder(done ? "[x] " : "[ ] ");
    item.append(
        Markdown.id(finding) + " " + Markdown.place(finding) + " " + Markdown.title(finding));
    primary.ifPresent(
        one ->
            item.append("\n  - Duplicate of " + Markdown.id(one) + " in " + link(one.reviewer())));
    if (finding.isOpen()) {
      String reason = Markdown.sentence(Reasons.withVerdict(finding));
      item.append("\n  - " + finding.action() + (reason.isEmpty() ? "" : ": " + reason));
    } else if (finding.state() == State.RESOLVED) {
      item.append("\n  - " + whyDone(finding));
    }
    return item + rewordings(finding, "  ");
  }

  private String rewordings(Finding finding, String indent) {
    return result.index().rewordingsOf(finding).stream()
        .map(other -> "\n" + indent + "- Also: " + Markdown.mention(other))
        .collect(Collectors.joining());
  }

  /** The answer says more than the reviewer's thanks for it. */
  private static String whyDone(Finding finding) {
    Answer answer = finding.answer();
    String outcome = answer == null || answer == Answer.REPLIED ? "resolved" : answer.toString();
    List<Reply> replies =
        finding.replies().stream().filter(reply -> !reply.body().isBlank()).toList();
    if (replies.isEmpty()) {
      return answer == null ? outcome + " with no reply" : outcome;
    }
    Reply why =
        replies.stream()
            .filter(reply -> !reply.author().equals(finding.author()))
            .reduce((earlier, later) -> later)
            .orElse(replies.get(replies.size() - 1));
    return outcome + ": " + Markdown.sentence(why.author() + " wrote: " + why.body());
  }

  private static List<Object> totals(Object label, List<Finding> findings) {
    Statistics own = new Statistics(findings);

    return List.of(label, own.findings(), own.open(), own.duplicates(), own.resolved());
  }
}
