package dev.prtriage.internal.markdown;

import java.util.regex.Pattern;

/** What bots put around their point: prompts, transcripts, buttons, footers and status lines. */
public final class Boilerplate {
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?i)\\bprompts? (?:for|to fix)\\b|\\b(?:agent|fix|ai) prompt\\b|fix all issues with");
  private static final Pattern APPARATUS =
      Pattern.compile(
          "(?i)\\P{L}{0,8}+(?:analysis chain|supported by static analysis|tools$|learnings (?:added|used)|committable suggestion|code suggestion$|about codex|options$|tips$)");
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?i)[^\\p{L}\\d`]{0,12}+(?:useful\\? react with|was this (?:\\w+ )?(?:helpful|useful)|did we get this right|react with 👍"
              + "|if this code review was useful|note: if this suggestion doesn't match|(?:rule|context) used:|spotted by \\[?graphite|is this helpful\\?"
              + "|fix (?:this |it |all )?(?:in|with) (?:cursor|web|cubic|augment|claude|codex|vscode)|open in (?:devin|cursor|web)|use cmd/ctrl \\+ click"
              + "|reviewed by \\[?cursor bugbot|generated with \\[?claude|copy this prompt|check the box to apply|apply fix$|suppress\\]\\("
              + "|show more details\\]\\(|source: (?:coding guidelines|linters|learnings|path instructions)|reference id:|reported by \\[reviewdog"
              + "|committable suggestion skipped|see issue in codacy|claude finished (?:@|the task)|dismiss ↗\\]"
              + "|copilot uses ai|open the source location\\]|reply with `?@|help me be more useful|talk to kody|comment `?@\\w+ review)"
              + "|[👍👎|/ ]++$");
  private static final Pattern ADDRESSED =
      Pattern.compile(
          "(?:✅\\uFE0F? ?\\**|[*_]{1,2})(?:Addressed|Resolved) in (?:commits? )?[\\[`]{0,2}(?:\\p{XDigit}{7}|https?://)|✅ Confirmed as addressed by|\\W{0,4}No longer relevant as of");

  private Boilerplate() {}

  /** Returns whether a folded block with this summary holds instructions for a coding agent. */
  public static boolean isPrompt(String summary) {
    return summary.length() < 70 && PROMPT.matcher(summary).find();
  }

  /**
   * Returns whether a folded block with this summary shows how the bot worked, not what it found.
   */
  public static boolean isApparatus(String summary) {
    return APPARATUS.matcher(summary).lookingAt();
  }

  public static boolean isFooter(String line) {
    return FOOTER.matcher(line).lookingAt();
  }

  /** Returns whether the line is a bot's own claim that the finding has been dealt with. */
  public static boolean isAddressedMark(String line) {
    return ADDRESSED.matcher(line).lookingAt();
  }
}
