package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.util.Lazy;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the pull request changes, as the forge told it. Safe across threads. */
final class PullRequestDiff {
  private final boolean isComplete;
  private final Map<String, ChangedFile> byPath = new TreeMap<>();
  private final Map<String, String> byOldPath = new HashMap<>();
  private final Map<String, List<ChangedFile>> newByName;
  private final Supplier<Map<String, Set<String>>> byAddedLine = Lazy.of(this::indexAddedLines);

  PullRequestDiff(@Nullable Diff diff) {
    isComplete = diff != null && diff.complete();
    for (ChangedFile file : diff == null ? List.<ChangedFile>of() : diff.files()) {
      byPath.put(file.path(), file);
      if (file.kind() == ChangedFile.Kind.RENAMED && file.previousPath() != null) {
        byOldPath.put(file.previousPath(), file.path());
      }
    }
    newByName =
        files().stream()
            .filter(PullRequestDiff::isNewPath)
            .collect(Collectors.groupingBy(file -> FilePaths.name(file.path())));
  }

  /** Whether a file that is not listed is known to be unchanged. */
  boolean isComplete() {
    return isComplete;
  }

  Collection<ChangedFile> files() {
    return byPath.values();
  }

  Optional<ChangedFile> find(String path) {
    return Optional.ofNullable(byPath.get(path));
  }

  /** Returns the files to which the pull request adds one of the {@link #distinctive} lines. */
  Set<String> filesAdding(String normalizedLine) {
    return byAddedLine.get().getOrDefault(normalizedLine, Set.of());
  }

  private Map<String, Set<String>> indexAddedLines() {
    Map<String, Set<String>> index = new HashMap<>();
    for (ChangedFile file : files()) {
      // Nearly every line is in one file, and shares that file's set.
      Set<String> thisFile = Set.of(file.path());
      distinctive(Patch.parse(file.patch()).added())
          .forEach(line -> index.merge(line, thisFile, PullRequestDiff::union));
    }
    return index;
  }

  private static Set<String> union(Set<String> earlier, Set<String> more) {
    Set<String> all = earlier.size() == 1 ? new HashSet<>(earlier) : earlier;
    all.addAll(more);
    return all;
  }

  /** Returns the lines, normalized, that are too long to repeat by chance. */
  static List<String> distinctive(List<String> lines) {
    return lines.stream()
        .map(NormalizedCode::normalize)
        .filter(line -> line.length() >= PassageSearch.DISTINCTIVE_LENGTH)
        .distinct()
        .toList();
  }

  Optional<String> renamedTo(String oldPath) {
    return Optional.ofNullable(byOldPath.get(oldPath));
  }

  /**
   * A file that the pull request added and later renamed shows only as added, so it is known by its
   * code, or where there is none to go by, by its name.
   */
  Optional<String> guessRename(String oldPath, List<String> code) {
    List<String> distinctive = distinctive(code);
    Map<String, Integer> votes = new HashMap<>();
    for (String line : distinctive) {
      List<String> paths =
          filesAdding(line).stream().filter(path -> isNewPath(find(path).orElseThrow())).toList();
      if (paths.size() == 1
          && 2 * votes.merge(paths.get(0), 1, Integer::sum) > distinctive.size()) {
        return Optional.of(paths.get(0));
      }
    }
    return Optional.ofNullable(newByName.get(FilePaths.name(oldPath)))
        .filter(sameName -> sameName.size() == 1)
        .map(sameName -> sameName.get(0))
        .filter(
            file -> distinctive.isEmpty() || votes.containsKey(file.path()) || file.patch() == null)
        .map(ChangedFile::path);
  }

  private static boolean isNewPath(ChangedFile file) {
    return file.kind() == ChangedFile.Kind.ADDED || file.kind() == ChangedFile.Kind.RENAMED;
  }
}
