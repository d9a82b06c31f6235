package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.snapshot.ChangedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a file went that is missing at head. */
final class Renames {
  private final PullRequestDiff diff;
  private final Map<String, String> byOldPath = new HashMap<>();
  private final Map<String, List<String>> addedByName = new HashMap<>();

  Renames(PullRequestDiff diff) {
    this.diff = diff;
    for (ChangedFile file : diff.files()) {
      if (file.kind() == ChangedFile.Kind.RENAMED && file.previousPath() != null) {
        byOldPath.put(file.previousPath(), file.path());
      }
      if (isNewPath(file)) {
        addedByName
            .computeIfAbsent(FilePaths.name(file.path()), name -> new ArrayList<>())
            .add(file.path());
      }
    }
  }

  Optional<String> reportedByForge(String path) {
    return Optional.ofNullable(byOldPath.get(path));
  }

  /**
   * A file that the pull request added and later renamed shows only as added, so it is known by its
   * code, or where there is none to go by, by its name.
   */
  Optional<String> guess(String path, @Nullable Passage reviewed) {
    List<String> distinctive =
        reviewed == null
            ? List.of()
            : PullRequestDiff.distinctive(reviewed.all().stream()).toList();
    Map<String, Long> votes =
        distinctive.stream()
            .flatMap(this::onlyNewFileWith)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    Optional<String> byCode =
        votes.entrySet().stream()
            .filter(vote -> 2 * vote.getValue() > distinctive.size())
            .map(Map.Entry::getKey)
            .findFirst();
    List<String> sameName = addedByName.getOrDefault(FilePaths.name(path), List.of());
    return byCode.or(
        () ->
            sameName.stream()
                .filter(candidate -> sameName.size() == 1)
                .filter(
                    candidate ->
                        distinctive.isEmpty()
                            || votes.containsKey(candidate)
                            || diff.find(candidate).map(ChangedFile::patch).isEmpty())
                .findFirst());
  }

  /** Returns the new file that has the line, if only one has. */
  private Stream<String> onlyNewFileWith(String line) {
    List<String> paths =
        diff.filesAdding(line).stream()
            .filter(path -> diff.find(path).filter(Renames::isNewPath).isPresent())
            .toList();
    return paths.size() == 1 ? paths.stream() : Stream.empty();
  }

  private static boolean isNewPath(ChangedFile file) {
    return file.kind() == ChangedFile.Kind.ADDED || file.kind() == ChangedFile.Kind.RENAMED;
  }
}
