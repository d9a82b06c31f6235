package dev.prtriage.gitlab;

import dev.prtriage.http.ApiFields;
import dev.prtriage.internal.diff.Patch;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A line of the new file, as GitLab addresses it: an unchanged line needs its old number too.
 *
 * @param oldLine for an added line, the number of the next old line
 */
record DiffLine(int oldLine, int newLine, boolean added) {
  static DiffLine of(String patch, int wanted) {
    // GitLab counts the old side of a new file from 0.
    if (patch.startsWith("@@ -0,0 ")) {
      return new DiffLine(0, wanted, true);
    }
    int shift = 0;
    for (Patch.Line line : Patch.parse(patch).lines()) {
      if (line.newNumber() == wanted && line.isOn(false)) {
        return new DiffLine(line.oldNumber(), wanted, !line.isOn(true));
      } else if (line.newNumber() <= wanted) {
        shift += (line.isOn(true) ? 1 : 0) - (line.isOn(false) ? 1 : 0);
      }
    }
    return new DiffLine(wanted + shift, wanted, false);
  }

  ApiFields addTo(ApiFields position) {
    return position.put("new_line", newLine).putIfPresent("old_line", added ? null : oldLine);
  }

  /** Returns it as one end of a range. */
  ApiFields toRangeEnd(String path) {
    return addTo(
        new ApiFields()
            .put("line_code", sha1(path) + "_" + oldLine + "_" + newLine)
            .put("type", added ? "new" : "old"));
  }

  private static String sha1(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-1").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-1", e);
    }
  }
}
