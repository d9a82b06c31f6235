package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Conventional commit messages. */
final class CommitMessages {
  private static final int SUBJECT_LENGTH = 72;
  private static final int MAX_TABLE_ROWS = 30;
  private static final Set<String> VAGUE_FOLDERS =
      Set.of("", "src", "lib", "app", "main", "java", "test", "tests", "docs");

  /** Matches what could mention someone, close an issue or skip CI. */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{N} .,:;'\"`()<>=+/_?%&|-]|(?<=:)//|(?i)(?<=\\bGH)-(?=\\d)|(?<=issues|work_items)/(?=\\d)");

  private CommitMessages() {}

  static String of(List<Edit> edits) {
    String type = shared(edits, edit -> type(edit.job())).orElse("fix");
    String scope =
        shared(
                edits,
                edit ->
                    scope(
                        edit.job().path().isEmpty()
                            ? edit.files().get(0).path()
                            : edit.job().path()))
            .orElse("");
    String prefix = type + (scope.isEmpty() ? "" : "(" + scope + ")") + ": ";
    String what = edits.size() == 1 ? sanitize(edits.get(0).job().title()) : "";
    String subject =
        what.isEmpty()
            ? "address " + PlainText.count(edits.size(), "review point")
            : lowerFirst(what.replaceFirst("\\.$", ""));
    return prefix
        + PlainText.shorten(subject, SUBJECT_LENGTH - prefix.length())
        + "\n\n"
        + edits.stream().map(edit -> item(edit) + tradeOffs(edit)).collect(Collectors.joining())
        + "\n"
        + edits.stream()
            .map(edit -> Trailers.line(edit.job()) + "\n")
            .collect(Collectors.joining());
  }

  static String merge(PullRequest pullRequest, Job job, List<String> conflicts) {
    return "Merge "
        + sanitize(pullRequest.baseBranch())
        + " into "
        + sanitize(pullRequest.headBranch())
        + "\n\n"
        + conflicts.stream()
            .map(path -> "- Resolve " + sanitize(path) + "\n")
            .collect(Collectors.joining())
        + "\n"
        + Trailers.line(job)
        + "\n";
  }

  /** Returns the message of a whole pull request in one commit. */
  static String squash(PullRequest pullRequest, List<String> authors) {
    return sanitize(pullRequest.title())
        + " ("
        + pullRequest.ref().shortForm()
        + ")\n\n"
        + authors.stream()
            .map(author -> "Co-authored-by: " + PlainText.oneLine(author) + "\n")
            .collect(Collectors.joining());
  }

  private static String item(Edit edit) {
    Finding finding = edit.job().finding();
    String source = finding == null ? "" : " (" + sanitize(finding.reviewer()) + ")";
    return "- "
        + sanitize(edit.job().title())
        + source
        + "\n"
        + (edit.note().isEmpty() ? "" : "  Change: " + sanitize(edit.note()) + "\n");
  }

  /** The commit keeps the table, because a later call may be the one that posts it. */
  private static String tradeOffs(Edit edit) {
    String rows =
        edit.tradeOffs()
            .lines()
            .map(CommitMessages::sanitize)
            .filter(row -> row.startsWith("|"))
            .limit(MAX_TABLE_ROWS)
            .map(row -> row + "\n")
            .collect(Collectors.joining());
    return edit.job().sideBranch() == null || rows.isEmpty() ? "" : "\n" + rows;
  }

  private static String type(Job job) {
    Finding finding = job.finding();
    if (finding == null) {
      return "chore";
    }
    if (job.kind() == Job.Kind.NOTE) {
      return "docs";
    }
    return switch (finding.category()) {
      case SECURITY, BUG, ACCESSIBILITY, QUESTION, OTHER -> "fix";
      case PERFORMANCE -> "perf";
      case TESTS -> "test";
      case STYLE -> "style";
      case DOCS -> "docs";
      case CONFIG -> PathKind.of(job.path()) == PathKind.CI ? "ci" : "build";
    };
  }

  /** The file's folder, or its own name where the folder says nothing. */
  private static String scope(String path) {
    String folder = FilePaths.name(FilePaths.folder(path));
    String name =
        VAGUE_FOLDERS.contains(folder)
            ? FilePaths.name(path).replaceFirst("(?<=.)\\..*", "")
            : folder;
    String scope =
        name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-").replaceAll("^-|-$", "");
    return scope.length() > 24 ? "" : scope;
  }

  private static Optional<String> shared(List<Edit> edits, Function<Edit, String> part) {
    Set<String> all = edits.stream().map(part).collect(Collectors.toSet());
    return all.size() == 1 ? all.stream().findFirst() : Optional.empty();
  }

  private static String sanitize(String text) {
    return PlainText.oneLine(UNSAFE.matcher(PlainText.oneLine(text, 300)).replaceAll(" "));
  }

  /** Leaves a name such as URL or CartItem as it is. */
  private static String lowerFirst(String text) {
    return text.matches("[A-Z][a-z]*( .*)?")
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }
}
