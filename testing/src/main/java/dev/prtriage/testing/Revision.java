package dev.prtriage.testing;

import dev.prtriage.model.Commit;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.FileContent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One commit with all its files. Its id changes once, when a real repository takes it over. */
final class Revision {
  final SortedMap<String, String> files;
  final String message;
  final Instant time;
  String id;

  Revision(String id, Map<String, String> files, String message, Instant time) {
    this.id = id;
    this.files = new TreeMap<>(files);
    this.message = message;
    this.time = time;
  }

  List<String> lines(String path) {
    return files.getOrDefault(path, "").lines().toList();
  }

  FileContent read(String path) {
    String text = files.get(path);
    if (text == null) {
      return new FileContent(FileContent.Kind.MISSING, "");
    }
    return isBinary(path)
        ? new FileContent(FileContent.Kind.UNREADABLE, "")
        : new FileContent(FileContent.Kind.TEXT, text);
  }

  List<String> filesDirectlyIn(String folder) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return files.keySet().stream()
        .filter(path -> path.startsWith(prefix) && path.indexOf('/', prefix.length()) < 0)
        .toList();
  }

  /** Returns what changed since another revision, with one hunk for each file. */
  List<ChangedFile> changesSince(Revision base) {
    return Stream.concat(base.files.keySet().stream(), files.keySet().stream())
        .distinct()
        .sorted()
        .filter(path -> !Objects.equals(base.files.get(path), files.get(path)))
        .map(
            path ->
                ChangedFile.builder()
                    .path(path)
                    .kind(kind(base.files.containsKey(path), files.containsKey(path)))
                    .patch(
                        isBinary(path) || base.isBinary(path)
                            ? null
                            : hunk(base.lines(path), lines(path)))
                    .build())
        .toList();
  }

  Commit toCommit() {
    return Commit.builder()
        .sha(id)
        .subject(message.lines().findFirst().orElse(""))
        .message(message)
        .committedAt(time)
        .build();
  }

  private boolean isBinary(String path) {
    return files.getOrDefault(path, "").contains("\0");
  }

  private static ChangedFile.Kind kind(boolean inBase, boolean inHead) {
    if (inBase && inHead) {
      return ChangedFile.Kind.MODIFIED;
    }
    return inHead ? ChangedFile.Kind.ADDED : ChangedFile.Kind.REMOVED;
  }

  private static String hunk(List<String> before, List<String> after) {
    int shared = Math.min(before.size(), after.size());
    int start = 0;
    while (start < shared && before.get(start).equals(after.get(start))) {
      start++;
    }
    int end = 0;
    while (start + end < shared
        && before.get(before.size() - 1 - end).equals(after.get(after.size() - 1 - end))) {
      end++;
    }
    List<String> removed = before.subList(start, before.size() - end);
    List<String> added = after.subList(start, after.size() - end);
    String header = "@@ -" + range(start, removed) + " +" + range(start, added) + " @@\n";
    return header + signed("-", removed) + signed("+", added);
  }

  private static String range(int skipped, List<String> lines) {
    return (lines.isEmpty() ? skipped : skipped + 1) + "," + lines.size();
  }

  private static String signed(String sign, List<String> lines) {
    return lines.stream().map(line -> sign + line + "\n").collect(Collectors.joining());
  }
}
