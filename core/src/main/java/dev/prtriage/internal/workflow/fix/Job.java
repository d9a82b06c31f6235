package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Task;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One approved change: a finding's fix, or the caller's own task.
 *
 * @param key what the trailer of its commit says; a new objection makes a new one
 * @param instruction the caller's own words: the task, or the hint for a finding
 * @param paths the files and folders that it may edit, besides the pull request's
 */
record Job(
    String id,
    String key,
    @Nullable Finding finding,
    String instruction,
    List<String> paths,
    String group,
    @Nullable String sideBranch) {
  /** Takes the findings that the entry covers, its own among them. */
  static Job of(PlanEntry entry, Finding finding, List<Finding> covered, Snapshot snapshot) {
    List<Finding> current = covered.stream().filter(entry::isCurrent).toList();
    return new Job(
        entry.id(),
        Trailers.key(snapshot.pullRequest(), finding),
        DuplicateSuggestions.borrow(finding, current, snapshot).toBuilder()
            .severity(entry.severity())
            .build(),
        entry.hint(),
        covered.stream().flatMap(one -> Stream.ofNullable(one.path())).toList(),
        entry.commitGroup(),
        null);
  }

  static Job of(Task task, PullRequest pullRequest) {
    return new Job(
        task.id(),
        Trailers.key(pullRequest, task.id()),
        null,
        task.instruction(),
        task.paths(),
        task.commitGroup(),
        task.sideBranch());
  }

  String title() {
    return finding != null ? finding.title() : instruction.strip().lines().findFirst().orElse("");
  }

  /** Returns its main file, or "". */
  String path() {
    return paths.isEmpty() ? "" : paths.get(0);
  }

  /** Returns its first line at the pull request's head, or 0. */
  int line() {
    return finding == null ? 0 : Objects.requireNonNullElse(finding.startLine(), 0);
  }

  int endLine() {
    return finding == null ? 0 : Objects.requireNonNullElse(finding.endLine(), 0);
  }

  /** Returns whether it has the path, or its text names the path or the file. */
  boolean names(String path) {
    if (paths.stream()
        .anyMatch(
            own ->
                own.equals(path)
                    || (finding == null && path.startsWith(own.endsWith("/") ? own : own + "/")))) {
      return true;
    }
    String text =
        finding == null
            ? instruction
            : String.join(
                "\n",
                instruction,
                finding.title(),
                finding.body(),
                Objects.toString(finding.fixPrompt(), ""));
    String name = FilePaths.name(path);
    String forms = Pattern.quote(path) + (name.contains(".") ? "|" + Pattern.quote(name) : "");
    return Pattern.compile("(?<![\\w/.-])(?:\\./)?(?:" + forms + ")(?![\\w/-]|\\.\\w)")
        .matcher(text)
        .find();
  }
}
