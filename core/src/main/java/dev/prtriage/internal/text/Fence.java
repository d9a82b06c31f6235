package dev.prtriage.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line that opens a block of code. Lines are given without their indentation.
 *
 * @param marks its backticks or tildes
 * @param info what follows them, such as {@code diff}
 */
public record Fence(String marks, String info) {
  private static final Pattern OPENER = Pattern.compile("(`{3,}+|~{3,}+)([^`]*+)");

  /** Returns the fence that the line opens, or null. "```a``` b" is a code span, and opens none. */
  public static @Nullable Fence openedBy(CharSequence line) {
    Matcher opener = OPENER.matcher(line);
    return opener.matches() ? new Fence(opener.group(1), opener.group(2).strip()) : null;
  }

  /** Returns the fence that is open after a line, given the one that was open before it. */
  public static @Nullable Fence openAfter(@Nullable Fence open, String line) {
    if (open == null) {
      return openedBy(line);
    }
    return open.isClosedBy(line) ? null : open;
  }

  /** Returns whether the line could open or close some fence. */
  public static boolean isAtStartOf(String line) {
    return line.startsWith("```") || line.startsWith("~~~");
  }

  /** Only the same marks, no fewer, close it: "````" closes "```", and "~~~" does not. */
  public boolean isClosedBy(String line) {
    return line.startsWith(marks)
        && line.stripTrailing().chars().allMatch(c -> c == marks.charAt(0));
  }
}
