package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.FixTask;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.result.Cluster;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells a fixer about a job, with its finding's lines followed from the pull request's head to the
 * files as they are now.
 */
final class FixTaskFactory {
  private static final int MAX_CONTEXT_FINDINGS = 8;

  private final FixContext context;
  private final TriageResult result;
  private final Map<String, List<Job>> madeByPath = new HashMap<>();
  private final Map<String, List<Finding>> clusterOf = new HashMap<>();

  FixTaskFactory(FixContext context, TriageResult result) {
    this.context = context;
    this.result = result;
    for (Cluster cluster : result.toClusters().all()) {
      cluster.findings().forEach(finding -> clusterOf.put(finding.id(), cluster.findings()));
    }
  }

  void noteMade(Job job) {
    madeByPath.computeIfAbsent(job.path(), path -> new ArrayList<>()).add(job);
  }

  FixTask taskFor(Job job, String state) {
    Finding finding = job.finding();
    if (finding == null) {
      String paths =
          job.paths().stream()
              .map(path -> ", " + MarkdownText.code(path))
              .collect(Collectors.joining());
      return FixTask.builder()
          .id(job.id())
          .brief(
              "# A task from the maintainer\n\n"
                  + job.instruction().strip()
                  + "\n\nEdit only the pull request's files"
                  + paths
                  + " and new tests. "
                  + rules(job))
          .build();
    }
    Finding approved =
        follow(job, finding, state).toBuilder()
            .action(Action.FIX)
            .reason("The fix was approved.")
            .build();
    String hint =
        job.instruction().isEmpty()
            ? ""
            : "\n## The maintainer's hint\n\n" + job.instruction() + "\n";
    return FixTask.builder()
        .id(job.id())
        .finding(approved)
        .brief(
            result.toCluster(withContext(approved)).brief()
                + hint
                + "\nFix only finding "
                + job.id()
                + ". "
                + rules(job))
        .build();
  }

  /** Each fix is tested and committed alone, so the rest of its cluster is only context. */
  private List<Finding> withContext(Finding approved) {
    int line = Objects.requireNonNullElse(approved.startLine(), 0);
    Stream<Finding> nearest =
        clusterOf.getOrDefault(approved.id(), List.of()).stream()
            .filter(other -> !other.id().equals(approved.id()))
            .sorted(
                Comparator.comparingInt(
                    other -> Math.abs(Objects.requireNonNullElse(other.startLine(), 0) - line)))
            .limit(MAX_CONTEXT_FINDINGS)
            .map(this::asContext);
    return Stream.concat(Stream.of(approved), nearest).toList();
  }

  private Finding asContext(Finding other) {
    boolean made =
        madeByPath.getOrDefault(Objects.toString(other.path(), ""), List.of()).stream()
            .anyMatch(job -> job.id().equals(other.id()));
    return other.toBuilder()
        .action(Action.NONE)
        .reason(made ? "It has just been fixed. Keep that change." : "It is handled on its own.")
        .build();
  }

  private String rules(Job job) {
    FixOptions options = context.options();
    String size =
        job.sideBranch() != null
            ? ""
            : "Stay within "
                + PlainText.count(options.maxFiles(), "file")
                + " and "
                + PlainText.count(options.maxLines(), "line")
                + ". ";
    return size + "Add no credential, and do not skip or delete a test or turn off a CI step.\n";
  }

  private Finding follow(Job job, Finding finding, String state) {
    if (job.line() == 0) {
      return finding;
    }
    Optional<Job> overlapped =
        madeByPath.getOrDefault(job.path(), List.of()).stream()
            .filter(made -> made.line() <= job.endLine() && job.line() <= made.endLine())
            .findFirst();
    if (overlapped.isPresent()) {
      return gone(
          finding,
          "Its lines overlap those of " + overlapped.get().id() + ", which was fixed first.");
    }
    return context.tree().diff(context.pullRequest().headSha(), state).stream()
        .filter(
            file -> job.path().equals(Objects.requireNonNullElse(file.previousPath(), file.path())))
        .findFirst()
        .map(
            file ->
                Patch.parse(file.patch())
                    .shiftOf(new LineRange(job.line(), job.endLine()))
                    .<Finding>map(
                        shift ->
                            finding.toBuilder()
                                .path(file.path())
                                .startLine(job.line() + shift)
                                .endLine(job.endLine() + shift)
                                .build())
                    .orElseGet(
                        () ->
                            gone(
                                finding,
                                "Its lines overlap a change that was made after the pull request's head.")))
        .orElse(finding);
  }

  private static Finding gone(Finding finding, String why) {
    return finding.toBuilder().addEvidence(new Evidence(Evidence.Kind.CODE_GONE, why)).build();
  }
}
