package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.FixOptions.Commits;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Task;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One approved piece of work in the checkout: a finding's fix, or the caller's own task.
 *
 * @param key what the trailer of its commit says; a new objection makes a new one
 * @param finding the finding to fix or to write a note for
 * @param instruction the approved words: the task, the advice for a fix, or the text of a note
 * @param paths the files and folders that it may edit, besides the pull request's
 * @param warning what to say first if the fixer declines, or ""
 */
record Job(
    Kind kind,
    String id,
    String key,
    @Nullable Finding finding,
    String instruction,
    List<String> paths,
    String group,
    @Nullable String sideBranch,
    String warning) {
  enum Kind {
    FIX,
    NOTE,
    TASK,
    SIDE_BRANCH,
    MERGE,
    ISSUE
  }

  static Job of(Task task, PullRequest pullRequest) {
    Kind kind =
        switch (task.kind()) {
          case EDIT -> task.sideBranch() == null ? Kind.TASK : Kind.SIDE_BRANCH;
          case NOTE_DISMISSAL -> Kind.NOTE;
          case RESOLVE_CONFLICTS -> Kind.MERGE;
          case REPORT_OLD_FAILURES -> Kind.ISSUE;
        };
    String key = Trailers.key(pullRequest, task.id());
    return new Job(
        kind,
        task.id(),
        key,
        null,
        task.instruction(),
        task.paths(),
        task.commitGroup(),
        task.sideBranch(),
        kind == Kind.NOTE ? "Only an agent or a person can place a comment there." : "");
  }

  /** Returns the job with what only a look at the pull request or the checkout can tell. */
  Job about(@Nullable Finding subject, String words, List<String> files) {
    return new Job(kind, id, key, subject, words, files, group, sideBranch, warning);
  }

  /** Returns a name that jobs of one commit share. A group in the plan outranks the option. */
  String commitUnder(Commits commits) {
    if (!group.isEmpty() && commits != Commits.NONE) {
      return "group " + group;
    }
    return switch (commits) {
      case PER_FINDING -> id;
      case PER_FILE -> path().isEmpty() ? id : "file " + path();
      case PER_ROUND, NONE -> "";
    };
  }

  String title() {
    if (finding == null) {
      return instruction.strip().lines().findFirst().orElse("");
    }
    return (kind == Kind.NOTE ? "Add a note on: " : "") + finding.title();
  }

  /**
   * An alternative design is for a person to judge in any case, and a merge is as large as it is.
   */
  boolean hasSizeLimit() {
    return kind != Kind.SIDE_BRANCH && kind != Kind.MERGE;
  }

  /** Returns its main file, or "". */
  String path() {
    return paths.isEmpty() ? "" : paths.get(0);
  }

  /** Returns its first line at the pull request's head, or 0. */
  int line() {
    return finding == null ? 0 : lineOf(finding);
  }

  static int lineOf(Finding finding) {
    return Objects.requireNonNullElse(finding.startLine(), 0);
  }

  int endLine() {
    return finding == null ? 0 : Objects.requireNonNullElse(finding.endLine(), 0);
  }

  /** Returns whether it has the path, or its text names the path or the file. */
  boolean names(String path) {
    Predicate<String> holdsIt = folder -> path.startsWith(folder.replaceFirst("/?$", "/"));
    if (paths.contains(path) || (finding == null && paths.stream().anyMatch(holdsIt))) {
      return true;
    }
    String text = instruction;
    if (finding != null) {
      String prompt = Objects.toString(finding.fixPrompt(), "");
      text = String.join("\n", instruction, finding.title(), finding.body(), prompt);
    }
    String name = FilePaths.name(path);
    String forms = Pattern.quote(path) + (name.contains(".") ? "|" + Pattern.quote(name) : "");
    return Pattern.compile("(?<![\\w/.-])(?:\\./)?(?:" + forms + ")(?![\\w/-]|\\.\\w)")
        .matcher(text)
        .find();
  }
}
