package dev.prtriage.result;

import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The open findings as work for several agents. Each is in exactly one cluster. Immutable. */
public final class Clusters {
  private final TriageResult result;
  private final List<List<Cluster>> waves;

  Clusters(TriageResult result, int maxClusters) {
    if (maxClusters < 1) {
      throw new IllegalArgumentException(
          "The number of clusters must be at least 1, not " + maxClusters + ".");
    }
    this.result = result;

    waves =
        schedule(result.index().open(), maxClusters).stream()
            .map(wave -> wave.stream().map(part -> new Cluster(part, result)).toList())
            .toList();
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
    Markdown out = new Markdown(result, "Clusters of");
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

  private static List<List<List<Finding>>> schedule(List<Finding> open, int maxClusters) {
    Map<String, List<Finding>> files = Lists.groupBy(open, FindingIndex::pathOf);
    List<Finding> unplaced = files.remove("");
    int room = unplaced == null ? maxClusters : maxClusters - 1;
    if (room == 0) {
      return List.of(List.of(open));
    }
    List<List<List<Finding>>> waves = byConcern(files.values());
    if (waves.stream().mapToInt(List::size).sum() > room) {
      waves = new ArrayList<>(List.of(fold(files.values(), room)));
    }
    if (unplaced != null) {
      waves.add(List.of(unplaced));
    }
    return waves;
  }

  /** Puts each file's worst concern in the first wave, its next in the second, and so on. */
  private static List<List<List<Finding>>> byConcern(Collection<List<Finding>> files) {
    List<List<List<Finding>>> waves = new ArrayList<>();
    for (List<Finding> file : files) {
      int wave = 0;
      for (List<Finding> part : Lists.groupBy(file, Clusters::concern).values()) {
        if (wave == waves.size()) {
          waves.add(new ArrayList<>());
        }
        waves.get(wave++).add(part);
      }
    }
    return waves;
  }

  /** Hands whole files, the busiest first, to the group that has the fewest findings so far. */
  private static List<List<Finding>> fold(Collection<List<Finding>> files, int maxGroups) {
    List<List<Finding>> groups = new ArrayList<>();
    for (List<Finding> file :
        files.stream().sorted(Comparator.comparing(one -> -one.size())).toList()) {
      if (groups.size() < maxGroups) {
        groups.add(new ArrayList<>(file));
      } else {
        Collections.min(groups, Comparator.comparing(List::size)).addAll(file);
      }
    }
    return groups;
  }

  private static String concern(Finding finding) {
    return switch (finding.category()) {
      case SECURITY, BUG, PERFORMANCE, ACCESSIBILITY, CONFIG, OTHER -> "behaviour";
      case STYLE, DOCS -> "polish";
      case TESTS, QUESTION -> finding.category().toString();
    };
  }
}
