package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixTask;
import dev.prtriage.fix.Fixer;
import dev.prtriage.internal.diff.SourceFile;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the reason for a dismissal as a line comment above the finding. Wherever that line might
 * not be read as a comment, the caller's fixer gets the task.
 */
record NoteWriter(String reason, Fixer fallback) implements Fixer {
  private static final int WIDTH = 80;
  private static final int MIN_TEXT_WIDTH = 40;

  /** Comment marks, by a pattern for the file's name. */
  private static final Map<String, Pattern> MARKS =
      Map.of(
          "//",
          Pattern.compile(
              "(?i).*\\.(java|kts?|scala|groovy|gradle|[cm]?[jt]s|[jt]sx|go|rs|[ch](pp|xx)?|cc|cs|fs|swift|dart|scss|less|proto|zig|sol)"),
          "#",
          Pattern.compile(
              "(?i).*\\.(pyi?|rb|(ba|z)?sh|pl|r|exs?|toml|tf|ya?ml|ps1|cmake|properties)|dockerfile.*"),
          "--",
          Pattern.compile("(?i).*\\.(sql|lua|hs|elm)"));

  /** What could end a comment early, or join the next line to it. */
  private static final Pattern UNSAFE = Pattern.compile("\\*/|/\\*|\\\\|\\?\\?/");

  private static final Pattern HEREDOC = Pattern.compile("<<[-~]?\\s?[\"']?([A-Z][A-Z_]++)");

  @Override
  public Optional<FixAttempt> preview(FixTask task, Checkout checkout) {
    return insert(task, checkout).or(() -> fallback.preview(withoutFinding(task), checkout));
  }

  @Override
  public FixAttempt fix(FixTask task, Checkout checkout) {
    return insert(task, checkout).orElseGet(() -> fallback.fix(withoutFinding(task), checkout));
  }

  /** A fixer that saw the finding might fix what was dismissed. */
  private static FixTask withoutFinding(FixTask task) {
    return task.toBuilder().finding(null).build();
  }

  private Optional<FixAttempt> insert(FixTask task, Checkout checkout) {
    Finding finding = Objects.requireNonNull(task.finding());
    String path = Objects.requireNonNull(finding.path());
    int line = Job.lineOf(finding);
    SourceFile file = checkout.read(path).map(SourceFile::decode).orElse(null);
    String mark =
        MARKS.entrySet().stream()
            .filter(entry -> entry.getValue().matcher(FilePaths.name(path)).matches())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
    boolean lost =
        finding.has(Evidence.Kind.CODE_GONE)
            || (finding.outdated() && !finding.has(Evidence.Kind.CODE_MOVED));
    if (file == null
        || mark == null
        || lost
        || line < 1
        || line > file.size()
        || task.previousFailure() != null
        || !takesComment(file, line, path)) {
      return Optional.empty();
    }
    String code = file.line(line);
    String indent = code.substring(0, code.length() - code.stripLeading().length());
    file.replace(line, 0, wrap(indent + mark + " "));
    Optional<byte[]> edited = file.encode();
    edited.ifPresent(bytes -> checkout.write(path, bytes));
    return edited.map(bytes -> FixAttempt.edited(""));
  }

  /**
   * Errs towards no: a string of several lines, markup, a continued line or a script's first line.
   */
  private static boolean takesComment(SourceFile file, int line, String path) {
    List<String> lines = IntStream.range(1, line).mapToObj(file::line).toList();
    String above = String.join("\n", lines);
    String extension = FilePaths.extension(path).toLowerCase(Locale.ROOT);
    String previous = lines.isEmpty() ? "" : lines.get(lines.size() - 1).stripTrailing();
    return !file.line(line).startsWith("#!")
        && !previous.endsWith("\\")
        && Stream.of("\"", "'''", "`")
            .allMatch(quote -> occurrences(above.replace("\\" + quote, ""), quote) % 2 == 0)
        && HEREDOC
            .matcher(above)
            .results()
            .allMatch(start -> above.indexOf(start.group(1), start.end()) >= 0)
        && !(extension.matches("\\.(js|[jt]sx)")
            && (previous.endsWith(">") || file.line(line).strip().matches("[<{].*")))
        && !(extension.matches("\\.ya?ml") && isInBlockScalar(file, line));
  }

  private static boolean isInBlockScalar(SourceFile file, int line) {
    int depth = depthOf(file.line(line));
    for (int above = line - 1; above >= 1; above--) {
      String text = file.line(above);
      if (!text.isBlank() && depthOf(text) < depth) {
        if (text.strip().matches(".*[|>][-+\\d]{0,2}")) {
          return true;
        }
        depth = depthOf(text);
      }
    }
    return false;
  }

  private static int depthOf(String line) {
    return line.isBlank() ? Integer.MAX_VALUE : line.length() - line.stripLeading().length();
  }

  private static int occurrences(String text, String part) {
    return (text.length() - text.replace(part, "").length()) / part.length();
  }

  private List<String> wrap(String prefix) {
    int width = Math.max(MIN_TEXT_WIDTH, WIDTH - prefix.length());
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder("NOTE:");
    for (String word : PlainText.oneLine(UNSAFE.matcher(reason).replaceAll(" ")).split(" ", -1)) {
      // A line that began with another character could be a directive, such as @ts-ignore.
      if (line.length() + 1 + word.length() > width && word.matches("\\p{L}[^:]*")) {
        lines.add(prefix + line);
        line = new StringBuilder(word);
      } else {
        line.append(' ').append(word);
      }
    }
    lines.add(prefix + line);
    return lines;
  }
}
