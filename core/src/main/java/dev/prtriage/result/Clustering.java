package dev.prtriage.result;

import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Decides which open findings go to one agent, and which agents may work at once. */
final class Clustering {
  private Clustering() {}

  private enum Concern {
    BEHAVIOUR,
    TESTS,
    POLISH,
    QUESTIONS
  }

  static Clusters split(TriageResult result, int maxClusters) {
    if (maxClusters < 1) {
      throw new IllegalArgumentException(
          "maxClusters must be at least 1, not " + maxClusters + ".");
    }
    FindingIndex index = new FindingIndex(result);
    return new Clusters(
        result,
        waves(index.open(), maxClusters).stream()
            .map(wave -> wave.stream().map(part -> new Cluster(part, result, index)).toList())
            .toList());
  }

  private static List<List<List<Finding>>> waves(List<Finding> open, int maxClusters) {
    Map<String, List<Finding>> files = FindingIndex.group(open, FindingIndex::pathOf);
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
      for (List<Finding> part : FindingIndex.group(file, Clustering::concern).values()) {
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
    PriorityQueue<Integer> emptiest =
        new PriorityQueue<>(
            Comparator.comparing((Integer i) -> groups.get(i).size()).thenComparing(i -> i));
    for (List<Finding> file :
        files.stream().sorted(Comparator.comparing(one -> -one.size())).toList()) {
      if (groups.size() < maxGroups) {
        groups.add(new ArrayList<>(file));
        emptiest.add(groups.size() - 1);
      } else {
        int group = emptiest.remove();
        groups.get(group).addAll(file);
        emptiest.add(group);
      }
    }
    return groups;
  }

  private static Concern concern(Finding finding) {
    return switch (finding.category()) {
      case SECURITY, BUG, PERFORMANCE, ACCESSIBILITY, CONFIG, OTHER -> Concern.BEHAVIOUR;
      case TESTS -> Concern.TESTS;
      case STYLE, DOCS -> Concern.POLISH;
      case QUESTION -> Concern.QUESTIONS;
    };
  }
}
