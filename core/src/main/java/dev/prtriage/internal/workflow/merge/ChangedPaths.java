package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.util.Lists;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a pull request's files among the paths that a log names. */
final class ChangedPaths {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_./\\\\@+-]++");
  private static final Pattern PASSED_TEST =
      Pattern.compile("^\\s*(?:PASS|ok|✓|✔)\\s|\\bPASSED\\b");
  private static final Pattern TEST_NAME =
      Pattern.compile(
          "test_(\\w+)\\.py|(?:.*\\.)?([\\w-]+?)(?:Tests?|IT|[._](?:test|spec))(\\.[a-z]{1,5})?");

  private final Map<String, List<String>> byFileName;
  private final Map<String, List<String>> byStem;

  ChangedPaths(List<String> paths) {
    byFileName = Lists.groupBy(paths, FilePaths::name);
    byStem = Lists.groupBy(paths, path -> FilePaths.name(path).replaceFirst("\\.[^.]*$", ""));
  }

  /** Returns the changed files that the lines name, or whose test they name. */
  List<String> namedIn(List<String> lines) {
    Set<String> named = new TreeSet<>();
    lines.stream()
        .filter(line -> !PASSED_TEST.matcher(line).find())
        .flatMap(line -> WORD.matcher(line).results())
        .map(word -> word.group().replace('\\', '/').replaceAll("^(?:\\.{1,2}/)+|\\.$", ""))
        .distinct()
        .forEach(word -> collect(word, named));
    return List.copyOf(named);
  }

  private void collect(String word, Set<String> named) {
    String name = FilePaths.name(word);
    for (String path : byFileName.getOrDefault(name, List.of())) {
      // A log's path may start at the runner's root, or at a module inside the repository.
      if (("/" + word).endsWith("/" + path) || path.endsWith("/" + word)) {
        named.add(path);
      }
    }
    Matcher test = TEST_NAME.matcher(name);
    if (test.matches()) {
      String extension = test.group(1) != null ? ".py" : Objects.toString(test.group(3), "");
      byStem.getOrDefault(test.group(test.group(1) != null ? 1 : 2), List.of()).stream()
          .filter(path -> path.endsWith(extension) || path.endsWith(extension + "x"))
          .forEach(named::add);
    }
  }
}
