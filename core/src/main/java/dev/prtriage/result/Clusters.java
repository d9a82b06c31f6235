package dev.prtriage.result;

import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import java.util.List;
import java.util.stream.Collectors;

/** The open findings as work for several agents. Each is in exactly one cluster. Immutable. */
public final class Clusters {
  private final TriageResult result;
  private final List<List<Cluster>> waves;

  Clusters(TriageResult result, List<List<Cluster>> waves) {
    this.result = result;
    this.waves = waves;
  }

  /**
   * Returns the clusters in waves, to be run one wave after another. Those of one wave share no
   * file, and may run side by side. Findings without a file could touch any, so they come last and
   * alone.
   *
   * @throws IllegalStateException if the run failed, so that it cannot pass for having no work
   */
  public List<List<Cluster>> waves() {
    result.requireFindings();
    return waves;
  }

  /**
   * Returns every cluster, wave by wave.
   *
   * @throws IllegalStateException if the run failed
   */
  public List<Cluster> all() {
    return waves().stream().flatMap(List::stream).toList();
  }

  /** Returns the schedule in Markdown, after what was not read. It works after a failed run too. */
  public String overview() {
    Markdown out = new Markdown(result);
    out.block("# Clusters of " + Markdown.pullRequest(result));
    out.block(result.hasFailed() ? "" : ViewPhrases.summary(result));
    out.block(waves.isEmpty() ? "" : "The clusters of one wave may run side by side.");
    for (int i = 0; i < waves.size(); i++) {
      out.list("## Wave " + (i + 1), waves.get(i).stream().map(Clusters::line).toList());
    }
    out.caveats(result);
    return out.toString();
  }

  /** Returns the {@link #overview()}. */
  @Override
  public String toString() {
    return overview();
  }

  private static String line(Cluster cluster) {
    String files =
        cluster.paths().stream().map(MarkdownText::code).collect(Collectors.joining(", "));
    return MarkdownText.code(cluster.id())
        + (" " + cluster.severity() + ", " + PlainText.count(cluster.findings().size(), "finding"))
        + (": " + (files.isEmpty() ? ViewPhrases.NO_FILE : files));
  }
}
