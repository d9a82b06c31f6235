package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.text.CodeSpans;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A reply as it is shown under its finding. */
final class ReplyText {
  private static final Pattern MARKUP = Pattern.compile("(?i)<!--|<(/?)details\\b[^<>]{0,100}+>");
  private static final Pattern BLANK_LINES = Pattern.compile("\\n{3,}+");

  private ReplyText() {}

  /** Drops hidden comments, a bot's footer, and the folds in which it keeps its notes. */
  static String visible(String body, boolean byBot) {
    String text = body.replace("\r\n", "\n");
    String masked = CodeSpans.mask(text);
    StringBuilder kept = new StringBuilder();
    int done = 0;
    int depth = 0;
    int opened = 0;
    Matcher tag = MARKUP.matcher(masked);
    for (int from = 0; tag.find(from); ) {
      boolean hidden = tag.group(1) == null;
      from = hidden ? text.indexOf("-->", tag.end()) + 3 : tag.end();
      if (from < tag.end()) {
        break; // What is never closed stays.
      }
      if (hidden || byBot) {
        opened = depth == 0 ? tag.start() : opened;
        depth = hidden ? depth : Math.max(0, depth + (tag.group(1).isEmpty() ? 1 : -1));
        if (depth == 0) {
          kept.append(text, done, opened);
          done = from;
        }
      }
    }
    String shown = kept.append(text, done, text.length()).toString().strip();
    int lastLine = shown.lastIndexOf('\n');
    if (byBot && lastLine > 0 && Boilerplate.isFooter(shown.substring(lastLine + 1))) {
      shown = shown.substring(0, lastLine).strip();
    }
    return shown.isEmpty() && byBot
        ? visible(body, false)
        : BLANK_LINES.matcher(shown).replaceAll("\n\n");
  }
}
