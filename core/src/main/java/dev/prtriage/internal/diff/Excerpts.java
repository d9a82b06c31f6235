package dev.prtriage.internal.diff;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Excerpt;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Cuts the code that is shown with a finding. */
public final class Excerpts {
  private static final int LINES = 30;
  private static final int MAX_LINES = 60;
  private static final int MAX_LINE_LENGTH = 240;

  private Excerpts() {}

  /** Returns null if the file ends before those lines. */
  public static @Nullable Excerpt around(LineRange focus, String path, List<String> file) {
    if (focus.start() > file.size()) {
      return null;
    }
    int size = Math.max(LINES, Math.min(focus.size(), MAX_LINES - 6) + 6);
    int above = Math.max(3, (size - focus.size()) / 2);
    int from = Math.max(0, Math.min(focus.start() - 1 - above, file.size() - size));
    String text =
        file.subList(from, Math.min(file.size(), from + size)).stream()
            .map(line -> PlainText.shorten(line, MAX_LINE_LENGTH))
            .collect(Collectors.joining("\n"));
    return new Excerpt(path, from + 1, text);
  }
}
