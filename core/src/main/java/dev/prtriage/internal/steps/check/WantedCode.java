package dev.prtriage.internal.steps.check;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what the checks would like to read next. */
final class WantedCode {
  private static final int MAX_SIBLINGS = 200;

  private final Snapshot snapshot;
  private final CodeCheckOptions options;
  private final SnapshotCode code;

  WantedCode(Snapshot snapshot, CodeCheckOptions options) {
    this.snapshot = snapshot;
    this.options = options;
    code = new SnapshotCode(snapshot);
  }

  CodeRequest request(List<FindingTarget> targets, List<RepoPath> conventions) {
    CodeTracer tracer = new CodeTracer(code);
    Set<String> paths = new TreeSet<>();
    Set<RepoPath> files = new LinkedHashSet<>();
    for (FindingTarget target : targets) {
      if (FilePaths.isInRepository(target.path())) {
        paths.add(target.path());
        files.add(code.atHead(tracer.pathAtHead(target)));
        target.revision().ifPresent(files::add);
        target.duplicates().stream()
            .filter(duplicate -> duplicate.path().equals(target.path()))
            .forEach(duplicate -> duplicate.revision().ifPresent(files::add));
      }
    }
    files.addAll(conventions);
    Set<RepoPath> folders = new LinkedHashSet<>();
    if (options.searchSiblings()) {
      paths.forEach(path -> folders.add(code.atHead(FilePaths.folder(path))));
      siblings(paths, folders).forEach(path -> files.add(code.atHead(path)));
    }
    files.removeAll(snapshot.code().files().keySet());
    folders.removeAll(snapshot.code().folders().keySet());
    return CodeRequest.builder()
        .files(files)
        .folders(folders)
        .diff(!paths.isEmpty() && snapshot.code().diff() == null)
        .build();
  }

  /** Only a file of the same type can hold the same code. Changed files come first. */
  private Stream<String> siblings(Set<String> flagged, Set<RepoPath> folders) {
    Set<String> types = flagged.stream().map(FilePaths::extension).collect(Collectors.toSet());
    Stream<String> changed =
        code.diff().files().stream()
            .filter(file -> file.kind() != ChangedFile.Kind.REMOVED)
            .map(ChangedFile::path);
    Stream<String> neighbours =
        folders.stream()
            .flatMap(folder -> snapshot.code().folders().getOrDefault(folder, List.of()).stream())
            .sorted();
    return Stream.concat(changed, neighbours)
        .filter(path -> !flagged.contains(path) && types.contains(FilePaths.extension(path)))
        .distinct()
        .limit(MAX_SIBLINGS);
  }
}
