package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.snapshot.ChangedFile;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an edit may be tested and kept.
 *
 * @param changedByPullRequest the files that any job may edit
 */
record EditGuard(Set<String> changedByPullRequest, FixOptions options, Predicate<String> isCiFile) {
  EditGuard alsoAllowing(List<ChangedFile> files) {
    Set<String> paths = new HashSet<>(changedByPullRequest);
    files.forEach(file -> paths.add(file.path()));
    return new EditGuard(paths, options, isCiFile);
  }

  void check(Job job, List<ChangedFile> files) throws EditRejection {
    List<String> outside =
        files.stream()
            .flatMap(
                file ->
                    Stream.concat(
                        Stream.ofNullable(file.previousPath()),
                        mayAdd(job, file) ? Stream.empty() : Stream.of(file.path())))
            .filter(path -> !changedByPullRequest.contains(path) && !job.names(path))
            .toList();
    if (!outside.isEmpty()) {
      throw EditRejection.failed(
          "The edit changes what neither the pull request changes nor the finding or task names: "
              + ShortList.of(outside)
              + ".");
    }
    Optional<String> fault =
        ForbiddenEdits.in(files, isCiFile)
            .or(
                () ->
                    files.stream()
                        .flatMap(file -> DiffScreen.scanText(file).stream())
                        .findFirst()
                        .map(hit -> "does not pass the screen (" + hit + ")"));
    if (fault.isPresent()) {
      throw EditRejection.failed("The edit " + fault.get() + ".");
    }
    String doubt = needsPerson(job, files);
    if (doubt != null) {
      throw EditRejection.skipped("A person should decide: the edit " + doubt + ".");
    }
  }

  /** A new CI file would run with the repository's secrets as soon as its branch is pushed. */
  private boolean mayAdd(Job job, ChangedFile file) {
    return job.finding() == null
        && file.kind() == ChangedFile.Kind.ADDED
        && (job.sideBranch() == null
            ? PathKind.of(file.path()) == PathKind.TEST
            : !isCiFile.test(file.path()));
  }

  private @Nullable String needsPerson(Job job, List<ChangedFile> files) {
    if (files.stream().anyMatch(file -> file.patch() == null)) {
      return "changes a binary file, a link or a submodule";
    }
    if (files.stream().anyMatch(file -> FilePaths.name(file.path()).equals(".gitignore"))
        && files.stream()
            .anyMatch(
                file ->
                    file.kind() == ChangedFile.Kind.ADDED && !file.path().endsWith(".gitignore"))) {
      return "changes what git ignores and adds files, which may be private ones";
    }
    int lines = files.stream().mapToInt(file -> Patch.parse(file.patch()).size()).sum();
    boolean small = files.size() <= options.maxFiles() && lines <= options.maxLines();
    return small || !job.hasSizeLimit()
        ? null
        : "changes "
            + PlainText.count(lines, "line")
            + " in "
            + PlainText.count(files.size(), "file")
            + ", and the limits are "
            + options.maxLines()
            + " and "
            + options.maxFiles();
  }
}
