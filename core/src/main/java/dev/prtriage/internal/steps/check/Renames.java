package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Patch;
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
  private @Nullable Map<String, String> addedByLine;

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
        reviewed == null ? List.of() : distinctive(reviewed.all().stream()).toList();
    Map<String, Long> votes =
        distinctive.stream()
            .map(addedByLine()::get)
            .filter(owner -> owner != null && !owner.isEmpty())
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

  /** Maps each added line to its file, or to "" if several have it. */
  private Map<String, String> addedByLine() {
    if (addedByLine == null) {
      Map<String, String> owners = new HashMap<>();
      for (ChangedFile file : diff.files()) {
        if (isNewPath(file)) {
          distinctive(Patch.parse(file.patch()).added().stream())
              .forEach(line -> owners.merge(line, file.path(), (one, other) -> ""));
        }
      }
      addedByLine = owners;
    }
    return addedByLine;
  }

  private static Stream<String> distinctive(Stream<String> lines) {
    return lines
        .map(NormalizedCode::normalize)
        .filter(line -> line.length() >= PassageSearch.DISTINCTIVE_LENGTH)
        .distinct();
  }

  private static boolean isNewPath(ChangedFile file) {
    return file.kind() == ChangedFile.Kind.ADDED || file.kind() == ChangedFile.Kind.RENAMED;
  }
}
