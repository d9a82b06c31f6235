package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession.LocalCommit;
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
import java.util.stream.Stream;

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
    String scope = shared(edits, CommitMessages::scope).orElse("");
    String prefix = type + (scope.isEmpty() ? "" : "(" + scope + ")") + ": ";
    String what = edits.size() == 1 ? sanitize(edits.get(0).job().title()) : "";
    String subject =
        what.isEmpty()
            ? "address " + PlainText.count(edits.size(), "review point")
            : lowerFirst(what.replaceFirst("[.:]$", ""));
    return message(
        prefix + PlainText.shorten(subject, SUBJECT_LENGTH - prefix.length()),
        edits.stream().map(edit -> item(edit) + tradeOffs(edit)),
        edits.stream().map(Edit::job));
  }

  static String merge(PullRequest pull, Job job, List<String> conflicts) {
    return message(
        "Merge " + sanitize(pull.baseBranch()) + " into " + sanitize(pull.headBranch()),
        conflicts.stream().map(path -> "- Resolve " + sanitize(path) + "\n"),
        Stream.of(job));
  }

  /** Returns the message of a whole pull request in one commit. */
  static String squash(PullRequest pull, List<LocalCommit> commits) {
    String subject = sanitize(pull.title()) + " (" + pull.ref().shortForm() + ")\n\n";
    return commits.stream()
        .map(commit -> "Co-authored-by: " + PlainText.oneLine(commit.author()) + "\n")
        .distinct()
        .collect(Collectors.joining("", subject, ""));
  }

  private static String message(String subject, Stream<String> items, Stream<Job> jobs) {
    String trailers =
        jobs.map(job -> Trailers.line(job.key()) + "\n").collect(Collectors.joining());
    return subject + "\n\n" + items.collect(Collectors.joining()) + "\n" + trailers;
  }

  private static String item(Edit edit) {
    Finding finding = edit.job().finding();
    String source = finding == null ? "" : " (" + sanitize(finding.reviewer()) + ")";
    String change = edit.note().isEmpty() ? "" : "  Change: " + sanitize(edit.note()) + "\n";
    return "- " + sanitize(edit.job().title()) + source + "\n" + change;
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
  private static String scope(Edit edit) {
    String path = edit.job().path().isEmpty() ? edit.files().get(0).path() : edit.job().path();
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
