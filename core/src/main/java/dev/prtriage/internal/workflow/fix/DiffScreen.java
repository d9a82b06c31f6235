package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Risk;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.snapshot.ChangedFile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks through a diff for signs that its code should not run unread. Every gap in a pattern is
 * bounded, so time stays linear.
 */
final class DiffScreen {
  private static final String SHELL =
      "(?:sudo\\s(?:-\\w+\\s){0,3})?(?:/[\\w/]{1,20}/)?(?:env\\s)?(?:(?:ba|z|da|k)?sh\\b|iex\\b|invoke-expression|pwsh|powershell|(?:python3?|perl|ruby|node|php)(?=\\s-\\s|\\s-$|\\s?$|[\"')]))";
  private static final String PIPED_TO_SHELL = "[^\\n]{0,500}?(?<!\\|)\\|\\s{0,20}" + SHELL;
  private static final String DOWNLOAD =
      "(?:curl|wget|iwr|irm|invoke-webrequest|invoke-restmethod)\\b";
  private static final String RUN =
      "\\b(?:eval|exec|execsync|system|new\\sfunction|iex|invoke-expression)\\s?\\(";

  private record Rule(Risk risk, String what, Pattern pattern) {
    Rule(Risk risk, String what, String regex) {
      this(risk, what, Pattern.compile(regex, Pattern.CASE_INSENSITIVE));
    }
  }

  private static final List<Rule> COMMANDS =
      List.of(
          new Rule(
              Risk.BLOCK,
              "pipes a download to a shell",
              "\\b"
                  + DOWNLOAD
                  + PIPED_TO_SHELL
                  + "|\\b(?:(?:ba|z)?sh|eval|source)\\s(?:-c\\s)?[\"']?(?:[<$]\\(|`)\\s?"
                  + DOWNLOAD
                  + "|"
                  + RUN
                  + "[^;)]{0,80}?(?:urlopen\\(|requests\\.get\\(|downloadstring)"),
          new Rule(
              Risk.BLOCK,
              "decodes text and runs it",
              "\\b(?:base64\\s(?:-d|--decode)|xxd\\s-r)"
                  + PIPED_TO_SHELL
                  + "|\\beval\\s[\"']?\\$\\([^\\n]{0,500}?base64\\s(?:-d|--decode)"
                  + "|"
                  + RUN
                  + "[^;)]{0,80}?(?:\\batob\\(|b64decode|base64_decode|frombase64string|fromhex\\(|buffer\\.from\\([^\\n]{0,500}?[\"'](?:base64|hex)[\"'])"
                  + "|\\b(?:powershell|pwsh)[^\\n]{0,80}?\\s-e(?:nc|ncodedcommand)?\\s[a-z0-9+/]{20}"),
          new Rule(
              Risk.BLOCK,
              "opens a remote shell",
              "sh\\s-i\\b[^\\n]{0,40}?/dev/(?:tcp|udp)/|\\bn(?:c|cat)\\s[^\\n]{0,80}?-e\\s(?:/bin/)?(?:ba)?sh\\b"),
          new Rule(
              Risk.REVIEW_NEEDED,
              "reads stored credentials",
              "\\.ssh/id_|\\.aws/credentials|\\.git-credentials|\\.config/(?:gh|glab-cli)/|\\bgh\\sauth\\stoken|/proc/[\\w$*]{1,20}/environ"),
          new Rule(
              Risk.REVIEW_NEEDED,
              "holds an encoded payload",
              "(?<![a-z0-9+/])(?<!;base64,)(?!/{8})[a-z0-9+/]{200}|(?:\\\\x\\p{XDigit}{2}){40}"));

  private static final Rule REORDERING =
      new Rule(
          Risk.BLOCK,
          "has characters that reorder or hide text",
          "[\\u202A-\\u202E\\u2066-\\u2069]|(?<![\\x{1F3F4}\\x{E0020}-\\x{E007F}])[\\x{E0020}-\\x{E007F}]");

  /** Joiners count only in ASCII text: other scripts and emoji need them. */
  private static final Rule INVISIBLE =
      new Rule(
          Risk.REVIEW_NEEDED,
          "has invisible characters",
          "[\\u200B\\u2060-\\u2064\\u115F\\u1160\\u3164\\uFFA0]|(?<!^)\\uFEFF|\\p{ASCII}[\\u200C\\u200D]|[\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]{3}");

  private DiffScreen() {}

  /** Returns the signs in the files' names and added lines, worst first. */
  static List<ScreenHit> scan(List<ChangedFile> files, Predicate<String> isCiFile) {
    return files.stream()
        .flatMap(file -> Stream.concat(scanPath(file, isCiFile).stream(), scanText(file).stream()))
        .sorted(Comparator.comparing(ScreenHit::risk).reversed())
        .toList();
  }

  /** Returns the signs in a file's added lines, one for each rule at most. */
  static List<ScreenHit> scanText(ChangedFile file) {
    Patch patch = Patch.parse(file.patch());
    // A manual may quote any command, and may be written from right to left.
    Stream<Rule> rules =
        PathKind.isPlainText(file.path())
            ? Stream.of(
                new Rule(Risk.REVIEW_NEEDED, REORDERING.what(), REORDERING.pattern()), INVISIBLE)
            : Stream.concat(COMMANDS.stream(), Stream.of(REORDERING, INVISIBLE));
    return rules
        .flatMap(
            rule ->
                firstLine(patch, rule.pattern())
                    .map(line -> new ScreenHit(rule.risk(), file.path(), line, rule.what()))
                    .stream())
        .toList();
  }

  private static Optional<Integer> firstLine(Patch patch, Pattern pattern) {
    for (Patch.Change change : patch.changes()) {
      List<String> added = change.added();
      for (int i = 0; i < added.size(); i++) {
        int first = i;
        StringBuilder command = new StringBuilder(added.get(i));
        while (i + 1 < added.size()
            && (added.get(i).endsWith("\\") || added.get(i).endsWith("|"))) {
          command.append(' ').append(added.get(++i).strip());
        }
        if (pattern.matcher(command.toString().replace("\\ ", "")).find()) {
          return Optional.of(change.newStart() + first);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<ScreenHit> scanPath(ChangedFile file, Predicate<String> isCiFile) {
    return Stream.concat(Stream.of(file.path()), Stream.ofNullable(file.previousPath()))
        .map(path -> isCiFile.test(path) ? PathKind.CI : PathKind.of(path))
        .flatMap(kind -> Stream.ofNullable(concern(kind, file)))
        .findFirst()
        .map(what -> new ScreenHit(Risk.REVIEW_NEEDED, file.path(), 0, what));
  }

  private static @Nullable String concern(PathKind kind, ChangedFile file) {
    return switch (kind) {
      case CI -> "changes CI";
      case HOOK -> "changes a hook, or a setting that runs commands";
      case AGENT -> "changes a coding agent's instructions or settings";
      case BUILD -> "changes a build or install script";
      case MEDIA -> null;
      default ->
          file.patch() == null && file.kind() != ChangedFile.Kind.REMOVED
              ? "cannot be read: it is binary, a link, a submodule or too large"
              : null;
    };
  }

  /** One reason for not running a diff's code. A line of 0 stands for the whole file. */
  record ScreenHit(Risk risk, String path, int line, String what) {
    static Risk worst(List<ScreenHit> hits) {
      return hits.stream().map(ScreenHit::risk).max(Comparator.naturalOrder()).orElse(Risk.SAFE);
    }

    @Override
    public String toString() {
      return PlainText.oneLine(path, 200) + (line > 0 ? ":" + line : "") + ": " + what;
    }
  }
}
