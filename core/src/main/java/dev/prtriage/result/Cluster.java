package dev.prtriage.result;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Findings that one agent should handle together, and its brief. Immutable. */
public final class Cluster {
  private final List<Finding> findings;
  private final TriageResult result;
  private final FindingIndex index;

  Cluster(List<Finding> findings, TriageResult result, FindingIndex index) {
    if (findings.isEmpty()) {
      throw new IllegalArgumentException("A cluster needs at least one finding.");
    }
    this.findings = FindingIndex.worstFirst(findings);
    this.result = result;
    this.index = index;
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
    return BriefView.render(this, result, index);
  }

  /** Returns whether every finding names a file. */
  boolean isConfined() {
    return findings.stream().noneMatch(finding -> FindingIndex.pathOf(finding).isEmpty());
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
}
