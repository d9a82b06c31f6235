package dev.prtriage.git;

import dev.prtriage.snapshot.ChangedFile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the changes between two trees with plumbing commands, which no setting or filter can alter.
 */
final class GitDiff {
  private static final Pattern FILE_HEADER =
      Pattern.compile("^diff --git ", Pattern.MULTILINE | Pattern.UNIX_LINES);

  private GitDiff() {}

  static List<ChangedFile> between(Git git, String from, String to) {
    // Names come from the NUL-separated list, where they are not quoted; patches follow in its
    // order.
    Iterator<String> fields =
        git.runForList("diff-tree", "-r", "-M", "-z", "--ignore-submodules=none", from, to)
            .iterator();
    String patch =
        git.run("diff-tree", "-r", "-M", "-p", "-U0", "--ignore-submodules=none", from, to);
    Iterator<String> sections = FILE_HEADER.splitAsStream(patch).skip(1).iterator();
    List<ChangedFile> files = new ArrayList<>();
    while (fields.hasNext()) {
      // ":oldMode newMode oldId newId status"
      String[] entry = fields.next().split(" ", -1);
      char status = entry[4].charAt(0);
      String previous = status == 'R' ? fields.next() : null;
      String section = sections.next();
      if (status == 'T') {
        section = sections.next(); // A change of type is shown as a removal and an addition.
      }
      boolean ordinary = status == 'D' || entry[1].startsWith("100");
      files.add(
          ChangedFile.builder()
              .path(fields.next())
              .previousPath(previous)
              .kind(kind(status))
              .patch(ordinary ? hunks(section) : null)
              .build());
    }
    return files;
  }

  private static @Nullable String hunks(String section) {
    int start = section.indexOf("\n@@ ");
    if (start >= 0) {
      return section.substring(start + 1);
    }
    return section.contains("\nBinary files ") ? null : "";
  }

  private static ChangedFile.Kind kind(char status) {
    return switch (status) {
      case 'A' -> ChangedFile.Kind.ADDED;
      case 'D' -> ChangedFile.Kind.REMOVED;
      case 'R' -> ChangedFile.Kind.RENAMED;
      default -> ChangedFile.Kind.MODIFIED;
    };
  }
}
