package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.util.RecentlyUsed;
import dev.prtriage.model.Evidence;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the pull request changes, as the forge told it. */
final class PullRequestDiff {
  private final @Nullable Diff diff;
  private final Map<String, ChangedFile> byPath = new TreeMap<>();
  private final Map<String, Patch> patches = new RecentlyUsed<>(16);
  private @Nullable Map<String, Set<String>> byAddedLine;

  PullRequestDiff(@Nullable Diff diff) {
    this.diff = diff;
    if (diff != null) {
      diff.files().forEach(file -> byPath.put(file.path(), file));
    }
  }

  /** Whether a file that is not listed is known to be unchanged. */
  boolean isComplete() {
    return diff != null && diff.complete();
  }

  Collection<ChangedFile> files() {
    return byPath.values();
  }

  Optional<ChangedFile> find(String path) {
    return Optional.ofNullable(byPath.get(path));
  }

  /** Returns the files to which the pull request adds one of the {@link #distinctive} lines. */
  Set<String> filesAdding(String normalizedLine) {
    if (byAddedLine == null) {
      Map<String, Set<String>> index = new HashMap<>();
      for (ChangedFile file : files()) {
        // Nearly every line is in one file, and shares that file's set.
        Set<String> thisFile = Set.of(file.path());
        distinctive(patch(file).added().stream())
            .forEach(line -> index.merge(line, thisFile, PullRequestDiff::union));
      }
      byAddedLine = index;
    }
    return byAddedLine.getOrDefault(normalizedLine, Set.of());
  }

  private static Set<String> union(Set<String> earlier, Set<String> more) {
    Set<String> all = earlier.size() == 1 ? new HashSet<>(earlier) : earlier;
    all.addAll(more);
    return all;
  }

  /** Returns the lines, normalized, that are too long to repeat by chance. */
  static Stream<String> distinctive(Stream<String> lines) {
    return lines
        .map(NormalizedCode::normalize)
        .filter(line -> line.length() >= PassageSearch.DISTINCTIVE_LENGTH)
        .distinct();
  }

  private Patch patch(ChangedFile file) {
    return patches.computeIfAbsent(file.path(), path -> Patch.parse(file.patch()));
  }

  Optional<Evidence> outsideDiff(CodeTrace trace) {
    ChangedFile file = byPath.get(trace.path());
    if (file == null) {
      // An empty list says that the forge has no diff any more, not that nothing was changed.
      return (isComplete() && !byPath.isEmpty() && trace.head() != null)
          ? Optional.of(
              new Evidence(
                  Evidence.Kind.OUTSIDE_DIFF,
                  "The pull request does not change " + trace.path() + "."))
          : Optional.empty();
    }
    Patch patch = patch(file);
    return trace
        .linesAtHead()
        .filter(patch::leavesUnchanged)
        .map(
            range ->
                new Evidence(
                    Evidence.Kind.OUTSIDE_DIFF,
                    "The pull request does not change " + range + " of " + file.path() + "."));
  }
}
