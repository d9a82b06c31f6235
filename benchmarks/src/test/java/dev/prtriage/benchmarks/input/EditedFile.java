package dev.prtriage.benchmarks.input;

import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.FileContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A file as it was reviewed, and at head, where a push has added a line and rewritten others. */
record EditedFile(String path, List<String> reviewed, List<String> head) {
  /** Outdates three in ten of the comments, which span three lines. */
  private static final double REWRITTEN = 0.11;

  private static final int HUNK_LINES = 16;

  static EditedFile generate(int number, int lines, Random random, Sentences sentences) {
    List<String> reviewed = Stream.generate(sentences::lineOfCode).limit(lines).toList();
    List<String> head = new ArrayList<>(List.of("import java.util.List;"));
    reviewed.forEach(
        line -> head.add(random.nextDouble() < REWRITTEN ? sentences.lineOfCode() : line));
    return new EditedFile(
        "src/main/java/shop/part%d/Service%d.java".formatted(number / 8, number), reviewed, head);
  }

  /** Returns the place of a comment on three lines of the reviewed revision. */
  Anchor anchor(int start) {
    int end = start + 2;
    boolean kept = reviewed.subList(start - 1, end).equals(head.subList(start, end + 1));
    return Anchor.builder()
        .path(path)
        .originalStartLine(start)
        .originalEndLine(end)
        .startLine(kept ? start + 1 : null)
        .endLine(kept ? end + 1 : null)
        .outdated(!kept)
        .diffHunk(added(reviewed.subList(Math.max(0, end - HUNK_LINES), end)))
        .build();
  }

  ChangedFile change() {
    return ChangedFile.builder()
        .path(path)
        .kind(ChangedFile.Kind.ADDED)
        .patch("@@ -0,0 +1," + head.size() + " @@\n" + added(head))
        .build();
  }

  static FileContent content(List<String> lines) {
    return new FileContent(FileContent.Kind.TEXT, String.join("\n", lines) + "\n");
  }

  private static String added(List<String> lines) {
    return "+" + String.join("\n+", lines);
  }
}
