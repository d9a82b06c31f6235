package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.text.MarkdownScanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A reply as a reader sees it on the forge. */
final class ReplyText {
  private static final Pattern FOLD = Pattern.compile("(?i)<(/?)details\\b[^<>]{0,100}+>");
  private static final Pattern DISCLAIMER =
      Pattern.compile("(?im)^[_*]?You are interacting with an AI system\\.?[_*]?$");
  private static final Pattern BLANK_LINES = Pattern.compile("\\n{3,}+");

  private ReplyText() {}

  /** A bot folds away its scripts and notes. What a person folds away is still their word. */
  static String visible(String body, boolean byBot) {
    String markdown = body.replace("\r\n", "\n");
    StringBuilder shown = new StringBuilder();
    int start = 0;
    for (MarkdownScanner.Part part : MarkdownScanner.scan(markdown)) {
      if (part.kind() != MarkdownScanner.Kind.HIDDEN || !part.closed()) {
        shown.append(markdown, start, part.end());
      }
      start = part.end();
    }
    String text = shown.toString();
    String unfolded = byBot ? DISCLAIMER.matcher(withoutFolds(text)).replaceAll("") : text;
    return BLANK_LINES.matcher(unfolded.isBlank() ? text : unfolded).replaceAll("\n\n").strip();
  }

  /** A fold that is never closed stays. */
  private static String withoutFolds(String text) {
    StringBuilder kept = new StringBuilder();
    int depth = 0;
    int done = 0;
    int opened = 0;
    for (Matcher tag = FOLD.matcher(text); tag.find(); ) {
      if (tag.group(1).isEmpty()) {
        opened = depth++ == 0 ? tag.start() : opened;
      } else if (depth > 0 && --depth == 0) {
        kept.append(text, done, opened);
        done = tag.end();
      }
    }
    return kept.append(text, done, text.length()).toString();
  }
}
