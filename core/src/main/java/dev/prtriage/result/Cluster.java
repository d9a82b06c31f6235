package dev.prtriage.result;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Action;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Findings that one agent should handle together, and its brief. Immutable. */
public final class Cluster {
  private static final int MAX_QUOTE = 12_000;
  private static final int MAX_SETTLED = 20;

  private final List<Finding> findings;
  private final TriageResult result;

  Cluster(List<Finding> findings, TriageResult result) {
    if (findings.isEmpty()) {
      throw new IllegalArgumentException("A cluster needs at least one finding.");
    }
    this.findings = FindingIndex.worstFirst(findings);
    this.result = result;
  }

  /** Returns hex digits that depend only on its findings' ids. Safe as a file or branch name. */
  public String id() {
    return Hashes.hex(12, findings.stream().map(Finding::id).sorted().toArray(String[]::new));
  }

  /** Returns its findings, worst first; never none. */
  public List<Finding> findings() {
    return findings;
  }

  /** Returns its worst finding's severity. */
  public Severity severity() {
    return findings.get(0).severity();
  }

  /**
   * Returns the files that its findings name, sorted. They come from comments: check before use.
   */
  public List<String> paths() {
    return findings.stream()
        .map(FindingIndex::pathOf)
        .filter(path -> !path.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Returns the task in Markdown: the findings with their code, evidence and related findings, the
   * settled findings of the same files, and the project's conventions. It asks for an edit only
   * where a finding's action is {@code fix}, and marks other people's text as quoted data.
   */
  public String brief() {
    Markdown out = new Markdown(result, PlainText.count(findings.size(), "review finding") + " on");
    DetailView detail = new DetailView(result.index(), out, MAX_QUOTE);
    out.block(
        "Check each finding against the code first: a reviewer can be wrong, and the code may have"
            + " changed. Where the action is fix and the finding holds, make the smallest change"
            + " that settles it. For every other finding, leave the code and say what you found.");
    out.block(DetailView.QUOTED_DATA);
    out.list(scope(), paths().stream().map(MarkdownText::code).toList());
    // A caller may have decided to fix one after all, and then the agent needs the whole of it.
    Predicate<Finding> done = one -> FindingIndex.isLikelyFixed(one) && one.action() != Action.FIX;
    RuleGroups.of(findings.stream().filter(done.negate()).toList()).forEach(detail::write);
    Section.of(findings.stream().filter(done).toList()).forEach(one -> out.brief(one, ""));
    out.list("## Settled in the same files, not to be undone", settled());
    out.block(result.conventions().isEmpty() ? "" : "## The project's conventions");
    for (Excerpt file : result.conventions()) {
      detail.quote("From " + MarkdownText.code(file.path()) + ":", file.text());
    }
    return out.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cluster that
        && findings.equals(that.findings)
        && result.equals(that.result);
  }

  @Override
  public int hashCode() {
    return findings.hashCode();
  }

  @Override
  public String toString() {
    return "Cluster " + id() + " " + findings.stream().map(Finding::id).toList();
  }

  private String scope() {
    return findings.stream().noneMatch(finding -> FindingIndex.pathOf(finding).isEmpty())
        ? "Other agents may be at work on other files. Name what needs changing there, and edit only:"
        : "Some findings name no file. The others are in:";
  }

  private List<String> settled() {
    List<String> lines = new ArrayList<>();
    for (String path : paths()) {
      List<Finding> settled = result.index().settledIn(path);
      IntFunction<String> rest = n -> "And " + n + " more in " + MarkdownText.code(path);
      lines.addAll(ViewPhrases.firstOf(settled, MAX_SETTLED, Cluster::withAnswer, rest));
    }
    return lines;
  }

  private static String withAnswer(Finding one) {
    return Markdown.mention(one) + (one.answer() == null ? "" : " (" + one.answer() + ")");
  }
}
