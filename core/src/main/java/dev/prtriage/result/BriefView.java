package dev.prtriage.result;

import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A cluster as one self-contained task, in Markdown. */
final class BriefView {
  private static final int MAX_QUOTE = 12_000;
  private static final int MAX_SETTLED = 20;

  private BriefView() {}

  static String render(Cluster cluster, TriageResult result, FindingIndex index) {
    Markdown out = new Markdown(result);
    DetailView detail = new DetailView(index, out, MAX_QUOTE);
    String count = PlainText.count(cluster.findings().size(), "review finding");
    out.block("# " + count + " on " + Markdown.pullRequest(result));
    out.block(
        "Check each finding against the code first: a reviewer can be wrong, and the code may have"
            + " changed. Where the action is fix and the finding holds, make the smallest change"
            + " that settles it. For every other finding, leave the code and say what you found.");
    out.block(DetailView.QUOTED_DATA);
    out.list(scope(cluster), cluster.paths().stream().map(MarkdownText::code).toList());
    Set<Excerpt> shown = new HashSet<>();
    cluster.findings().forEach(finding -> detail.write(finding, shown.add(finding.code())));
    out.list("## Settled in the same files, not to be undone", settled(cluster, index));
    if (!result.conventions().isEmpty()) {
      out.block("## The project's conventions");
      result
          .conventions()
          .forEach(
              file -> detail.quote("From " + MarkdownText.code(file.path()) + ":", file.text()));
    }
    return out.toString();
  }

  private static String scope(Cluster cluster) {
    return cluster.isConfined()
        ? "Other agents may be at work on other files. Name what needs changing there, and edit only:"
        : "Some findings name no file. The others are in:";
  }

  private static List<String> settled(Cluster cluster, FindingIndex index) {
    List<String> lines = new ArrayList<>();
    for (String path : cluster.paths()) {
      List<Finding> settled = index.settledIn(path);
      for (Finding finding : settled.subList(0, Math.min(MAX_SETTLED, settled.size()))) {
        Answer answer = finding.answer();
        lines.add(Markdown.mention(finding) + (answer == null ? "" : " (" + answer + ")"));
      }
      if (settled.size() > MAX_SETTLED) {
        lines.add("And " + (settled.size() - MAX_SETTLED) + " more in " + MarkdownText.code(path));
      }
    }
    return lines;
  }
}
