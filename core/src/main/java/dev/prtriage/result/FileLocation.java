package dev.prtriage.result;

import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Objects;

/**
 * Where a finding is, for tools that open the file.
 *
 * @param path {@link #ROOT} if there is no file
 * @param startLine 0 if there is no line
 */
record FileLocation(String path, int startLine, int endLine) {
  static final FileLocation ROOT = new FileLocation(".", 0, 0);

  /** A path from a comment must not lead a tool out of the repository. */
  static FileLocation of(Finding finding) {
    String path = FindingIndex.pathOf(finding);
    List<String> steps = List.of(path.split("[/\\\\]", -1));
    if (steps.contains("") || steps.contains("..") || steps.get(0).endsWith(":")) {
      return ROOT;
    }
    int start = Math.max(0, Objects.requireNonNullElse(finding.startLine(), 0));
    int end = Math.max(start, Objects.requireNonNullElse(finding.endLine(), start));
    return new FileLocation(path, start, end);
  }

  boolean hasFile() {
    return !equals(ROOT);
  }

  /** For the formats that need a line in any case. */
  int firstLine() {
    return Math.max(1, startLine);
  }

  boolean hasLines() {
    return startLine > 0;
  }
}
