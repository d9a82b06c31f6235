package dev.prtriage.gitea;

import dev.prtriage.http.TransientFailure;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.snapshot.ChangedFile;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the output of {@code git diff} by file. */
final class DiffText {
  private static final String START = "diff --git ";
  private static final Pattern FILE =
      Pattern.compile("^" + START, Pattern.MULTILINE | Pattern.UNIX_LINES);
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{3}|.)");

  private DiffText() {}

  static List<ChangedFile> split(String diff) {
    if (!diff.isBlank() && !diff.startsWith(START)) {
      throw new TransientFailure(
          ErrorCode.BAD_RESPONSE,
          "the answer is no diff. Check the site's address, and any proxy in between.");
    }
    // A file that becomes a link, or the reverse, is shown as removed and then added.
    Map<String, ChangedFile> files = new LinkedHashMap<>();
    FILE.splitAsStream(diff)
        .skip(1)
        .map(DiffText::file)
        .forEach(
            file ->
                files.merge(
                    file.path(),
                    file,
                    (removed, added) ->
                        added.toBuilder().kind(ChangedFile.Kind.MODIFIED).patch(null).build()));
    return List.copyOf(files.values());
  }

  private static ChangedFile file(String section) {
    int hunks = section.indexOf("\n@@ ");
    List<String> header =
        List.of((hunks < 0 ? section : section.substring(0, hunks)).split("\n", -1));
    Optional<String> previous = field(header, "rename from ").map(DiffText::unquote);
    // Unless the file was renamed, the first line is "a/PATH b/PATH", with one path twice.
    String names = header.get(0);
    String path =
        field(header, "rename to ")
            .or(() -> field(header, "copy to "))
            .map(DiffText::unquote)
            .orElseGet(
                () -> unquote(names.substring(names.length() / 2 + 1)).replaceFirst("^b/", ""));
    ChangedFile.Kind kind = ChangedFile.Kind.MODIFIED;
    if (previous.isPresent()) {
      kind = ChangedFile.Kind.RENAMED;
    } else if (field(header, "deleted file ").isPresent()) {
      kind = ChangedFile.Kind.REMOVED;
    } else if (field(header, "new file ").or(() -> field(header, "copy to ")).isPresent()) {
      kind = ChangedFile.Kind.ADDED;
    }
    String withoutHunks = field(header, "Binary files ").isPresent() ? null : "";
    return ChangedFile.builder()
        .path(path)
        .previousPath(previous.orElse(null))
        .kind(kind)
        .patch(hunks < 0 ? withoutHunks : section.substring(hunks + 1).replaceFirst("\n\\z", ""))
        .build();
  }

  private static Optional<String> field(List<String> header, String name) {
    return header.stream()
        .skip(1)
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(name.length()))
        .findFirst();
  }

  /** Undoes git's quoting of unusual names, in which octal escapes stand for bytes of UTF-8. */
  private static String unquote(String name) {
    if (name.length() < 2 || !name.startsWith("\"")) {
      return name;
    }
    String bytes =
        new String(
            name.substring(1, name.length() - 1).getBytes(StandardCharsets.UTF_8),
            StandardCharsets.ISO_8859_1);
    String plain =
        ESCAPE
            .matcher(bytes)
            .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
    return new String(plain.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }

  private static String unescape(String code) {
    if (code.length() == 3) {
      return Character.toString(Integer.parseInt(code, 8));
    }
    int control = "abtnvfr".indexOf(code);
    return control < 0 ? code : Character.toString(7 + control);
  }
}
