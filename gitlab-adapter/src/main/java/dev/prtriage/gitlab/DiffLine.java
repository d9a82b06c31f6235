package dev.prtriage.gitlab;

import dev.prtriage.internal.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of the new file, as GitLab addresses it: an unchanged line needs its old number too.
 *
 * @param oldLine for an added line, the number of the next old line
 */
record DiffLine(int oldLine, int newLine, boolean added) {
  private static final Pattern HUNK = Pattern.compile("@@ -(\\d{1,9})(?:,\\d+)? \\+(\\d{1,9})");

  static DiffLine of(String patch, int wanted) {
    int oldLine = 1;
    int newLine = 1;
    for (String line : patch.lines().toList()) {
      Matcher hunk = HUNK.matcher(line);
      if (hunk.lookingAt()) {
        if (Integer.parseInt(hunk.group(2)) > wanted) {
          break;
        }
        oldLine = Integer.parseInt(hunk.group(1));
        newLine = Integer.parseInt(hunk.group(2));
      } else if (line.startsWith("-")) {
        oldLine++;
      } else if (!line.startsWith("\\")) {
        boolean added = line.startsWith("+");
        if (newLine++ == wanted) {
          return new DiffLine(oldLine, wanted, added);
        }
        oldLine += added ? 0 : 1;
      }
    }
    return new DiffLine(wanted + oldLine - newLine, wanted, false);
  }

  JsonObject addTo(JsonObject position) {
    return position.put("new_line", newLine).putIfPresent("old_line", added ? null : oldLine);
  }

  /** Returns it as one end of a range. */
  JsonObject toRangeEnd(String path) {
    return addTo(
        new JsonObject()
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
