package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.snapshot.ChangedFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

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
    List<String> outside = new ArrayList<>();
    for (ChangedFile file : files) {
      if (file.previousPath() != null) {
        outside.add(file.previousPath());
      }
      if (!mayAdd(job, file)) {
        outside.add(file.path());
      }
    }
    outside.removeIf(path -> changedByPullRequest.contains(path) || job.names(path));
    if (!outside.isEmpty()) {
      throw EditRejection.failed(
          "The edit changes what neither the pull request changes nor the finding or task names: "
              + ShortList.of(outside)
              + ".");
    }
    Optional<String> fault = ForbiddenEdits.in(files, isCiFile).or(() -> screen(files));
    if (fault.isPresent()) {
      throw EditRejection.failed("The edit " + fault.get() + ".");
    }
    if (files.stream().anyMatch(file -> file.patch() == null)) {
      throw needsPerson("changes a binary file, a link or a submodule");
    }
    if (files.stream().anyMatch(file -> FilePaths.name(file.path()).equals(".gitignore"))
        && files.stream().anyMatch(file -> isNew(file) && !file.path().endsWith(".gitignore"))) {
      throw needsPerson("changes what git ignores and adds files, which may be private ones");
    }
    int lines = files.stream().mapToInt(file -> Patch.parse(file.patch()).size()).sum();
    if (job.hasSizeLimit() && (files.size() > options.maxFiles() || lines > options.maxLines())) {
      String size = PlainText.count(lines, "line") + " in " + PlainText.count(files.size(), "file");
      String limits = options.maxLines() + " and " + options.maxFiles();
      throw needsPerson("changes " + size + ", and the limits are " + limits);
    }
  }

  private static Optional<String> screen(List<ChangedFile> files) {
    return files.stream()
        .flatMap(file -> DiffScreen.scanText(file).stream())
        .findFirst()
        .map(hit -> "does not pass the screen (" + hit + ")");
  }

  /** A new CI file would run with the repository's secrets as soon as its branch is pushed. */
  private boolean mayAdd(Job job, ChangedFile file) {
    return job.finding() == null
        && isNew(file)
        && (job.sideBranch() == null
            ? PathKind.of(file.path()) == PathKind.TEST
            : !isCiFile.test(file.path()));
  }

  private static boolean isNew(ChangedFile file) {
    return file.kind() == ChangedFile.Kind.ADDED;
  }

  private static EditRejection needsPerson(String doubt) {
    return EditRejection.skipped("A person should decide: the edit " + doubt + ".");
  }
}
