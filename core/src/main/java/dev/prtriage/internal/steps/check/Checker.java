package dev.prtriage.internal.steps.check;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.util.Cores;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says which code the findings need, and checks them against what was read. Safe across threads.
 */
public record Checker(CodeCheckOptions options) {
  private static final int MAX_SIBLINGS = 200;

  /** Returns what is worth reading and is not in the snapshot. An answer may lead to more. */
  public CodeRequest wanted(List<Finding> findings, Snapshot snapshot, Documents documents) {
    if (snapshot.pullRequest().headSha().isEmpty()
        || findings.stream().noneMatch(Finding::isOpen)) {
      return CodeRequest.builder().build();
    }
    SnapshotCode code = new SnapshotCode(snapshot);
    CodeTracer tracer = new CodeTracer(code);
    Set<String> paths = new TreeSet<>();
    Set<RepoPath> files = new LinkedHashSet<>();
    for (List<FindingTarget> targets : FindingTarget.byFile(findings, snapshot, documents)) {
      for (FindingTarget target : targets) {
        if (FilePaths.isInRepository(target.path())) {
          paths.add(target.path());
          files.add(code.atHead(tracer.pathAtHead(target)));
          Stream.concat(Stream.of(target), target.duplicates().stream())
              .filter(report -> report.path().equals(target.path()))
              .forEach(report -> report.revision().ifPresent(files::add));
        }
      }
    }
    files.addAll(conventionFiles(snapshot));
    Set<RepoPath> folders = new LinkedHashSet<>();
    if (options.searchSiblings()) {
      paths.forEach(path -> folders.add(code.atHead(FilePaths.folder(path))));
      siblings(paths, folders, snapshot.code(), code.diff())
          .forEach(path -> files.add(code.atHead(path)));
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
  private static Stream<String> siblings(
      Set<String> flagged, Set<RepoPath> folders, Code read, PullRequestDiff diff) {
    Set<String> types = flagged.stream().map(FilePaths::extension).collect(Collectors.toSet());
    Stream<String> changed =
        diff.files().stream()
            .filter(file -> file.kind() != ChangedFile.Kind.REMOVED)
            .map(ChangedFile::path);
    Stream<String> neighbours =
        folders.stream()
            .flatMap(folder -> read.folders().getOrDefault(folder, List.of()).stream())
            .sorted();
    return Stream.concat(changed, neighbours)
        .filter(path -> !flagged.contains(path) && types.contains(FilePaths.extension(path)))
        .distinct()
        .limit(MAX_SIBLINGS);
  }

  /** Returns what a reviewer of the whole change needs. */
  public CodeRequest wantedForReview(Snapshot snapshot) {
    return CodeRequest.builder().diff(true).files(conventionFiles(snapshot)).build();
  }

  /** Attaches evidence and code to the open findings and moves their lines. The order stays. */
  public List<Finding> check(
      List<Finding> findings,
      List<Reassurance> reassurances,
      Snapshot snapshot,
      Documents documents,
      Deadline deadline) {
    CheckContext context = new CheckContext(snapshot, reassurances, documents);
    Map<String, List<Finding>> byPath =
        Lists.groupBy(findings, one -> Objects.toString(one.path(), ""));
    List<List<FindingTarget>> files = FindingTarget.byFile(findings, snapshot, documents);
    List<FileChecks.Checked> checked =
        Cores.map(
                files,
                targets ->
                    new FileChecks(context, byPath.getOrDefault(targets.get(0).path(), List.of()))
                        .check(targets, deadline))
            .stream()
            .flatMap(List::stream)
            .toList();
    Siblings siblings =
        new Siblings(
            checked.stream().map(FileChecks.Checked::trace).toList(), findings, context.code);
    Map<String, Finding> byId = new HashMap<>();
    for (FileChecks.Checked one : checked) {
      siblings
          .examine(one.trace())
          .map(places -> new Evidence(Evidence.Kind.SIBLINGS, places))
          .ifPresent(one.finding()::addEvidence);
      byId.put(one.trace().finding().id(), one.finding().build());
    }
    return findings.stream()
        .map(finding -> withOutdatedEvidence(byId.getOrDefault(finding.id(), finding)))
        .toList();
  }

  /** Returns the convention files that the base branch has. */
  public List<Excerpt> conventions(Snapshot snapshot) {
    List<Excerpt> found = new ArrayList<>();
    for (RepoPath file : conventionFiles(snapshot)) {
      FileContent content = snapshot.code().files().get(file);
      if (content != null && content.kind() == FileContent.Kind.TEXT) {
        found.add(new Excerpt(file.path(), 1, String.join("\n", SavedText.lines(content.text()))));
      }
    }
    return found;
  }

  /** They come from the base commit, so that a pull request cannot instruct its own judge. */
  private List<RepoPath> conventionFiles(Snapshot snapshot) {
    String base = snapshot.pullRequest().baseSha();
    return base.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("AGENTS.md", "CLAUDE.md"), options.conventionFiles().stream())
            .distinct()
            .map(path -> new RepoPath(base, path))
            .toList();
  }

  private static Finding withOutdatedEvidence(Finding finding) {
    return finding.outdated()
        ? finding.toBuilder()
            .addEvidence(
                new Evidence(
                    Evidence.Kind.OUTDATED,
                    "The forge could not follow the commented lines to head."))
            .build()
        : finding;
  }
}
