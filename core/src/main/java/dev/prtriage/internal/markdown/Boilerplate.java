package dev.prtriage.internal.markdown;

import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.reviewers.Settings;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** What bots put around their point: prompts, transcripts, buttons, footers and status lines. */
public final class Boilerplate {
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?i)\\bprompts? (?:for|to fix)\\b|\\b(?:agent|fix|ai) prompt\\b|fix all issues with");
  private static final Pattern ADDRESSED =
      Pattern.compile(
          "(?:✅\\uFE0F? ?\\**|[*_]{1,2})(?:Addressed|Resolved) in (?:commits? )?[\\[`]{0,2}(?:\\p{XDigit}{7}|https?://)|✅ Confirmed as addressed by|\\W{0,4}No longer relevant as of");

  private Boilerplate() {}

  /** Returns whether a folded block with this summary holds instructions for a coding agent. */
  public static boolean isPrompt(String summary) {
    return summary.length() < 70 && PROMPT.matcher(summary).find();
  }

  /** Returns whether this summary says only that its fold holds proposed code. */
  public static boolean isSuggestion(String summary) {
    return summary
        .substring(skip(summary, 8, c -> !Character.isLetter(c)))
        .equalsIgnoreCase("code suggestion");
  }

  /**
   * Returns whether a folded block with this summary shows how the bot worked, not what it found.
   */
  public static boolean isApparatus(String summary) {
    return isApparatus(summary, Reviewers.boilerplate());
  }

  public static boolean isApparatus(String summary, Settings profile) {
    return profile.startsAt(
        Key.FOLD, summary, skip(summary, 8, c -> !Character.isLetter(c) || c == 'ℹ'));
  }

  public static boolean isFooter(String line) {
    return isFooter(line, Reviewers.boilerplate())
        || (!line.isEmpty() && line.codePoints().allMatch(c -> "👍👎|/ ".indexOf(c) >= 0));
  }

  /** Emoji and markup may precede a footer, but no code. */
  public static boolean isFooter(String line, Settings profile) {
    return profile.startsAt(
        Key.FOOTER, line, skip(line, 12, c -> !Character.isLetterOrDigit(c) && c != '`'));
  }

  /** Returns the offset after the first few code points that pass the test. */
  private static int skip(String text, int most, IntPredicate test) {
    int at = 0;
    for (int left = most;
        left > 0 && at < text.length() && test.test(text.codePointAt(at));
        left--) {
      at = text.offsetByCodePoints(at, 1);
    }
    return at;
  }

  /** Returns whether the line is a bot's own claim that the finding has been dealt with. */
  public static boolean isAddressedMark(String line) {
    return ADDRESSED.matcher(line).lookingAt();
  }
}
