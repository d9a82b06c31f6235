package dev.prtriage.internal.index;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.snapshot.Anchor;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** "suggestion:-1+2" replaces one line above the commented one and two below it as well. */
public final class SuggestedLines {
  private static final Pattern RANGE = Pattern.compile("suggestion:-(\\d{1,6})\\+(\\d{1,6})");

  private SuggestedLines() {}

  /** Takes what follows the block's fence. Empty if that states no range. */
  public static Optional<LineRange> statedIn(String info, @Nullable Anchor anchor) {
    Integer line =
        anchor == null
            ? null
            : anchor.endLine() != null ? anchor.endLine() : anchor.originalEndLine();
    Matcher range = RANGE.matcher(info);
    return line == null || !range.matches()
        ? Optional.empty()
        : LineRange.of(
            Math.max(1, line - Integer.parseInt(range.group(1))),
            line + Integer.parseInt(range.group(2)));
  }
}
