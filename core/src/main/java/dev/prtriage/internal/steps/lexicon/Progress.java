package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that say that work is done, promised or offered. */
public final class Progress {
  public static final Pattern DONE =
      WordLists.anyOf(
          "done|fixed|addressed|resolved|changed|updated|added|removed|pushed|applied|renamed");

  public static final Pattern PROMISE =
      WordLists.anyOf(
          "will(?! not)|\\w+'ll|going to|let me(?! know)|later|tomorrow|todo",
          "working on|on it|looking into|follow-?up");

  /** A bot's closing offer, which is no question about the point. */
  public static final Pattern OFFER =
      WordLists.anyOf(
          "(?:would you like|do you want) me|shall i|let me know|feel free|happy to",
          "i can (?:open|create|help)");

  /** Opens a bot's report of its own work. */
  public static final Pattern REPORT =
      Pattern.compile(
          "(?i)\\W{0,6}(?:@[\\w-]++\\W{1,3})?(?:(?:i've|i have|i|\\w++ and) )?(?:now )?(?:fixed[:.]|fixed in|(?<=ve )(?:fixed|implemented|updated)|addressed|opened a new pull request|pushed|done in)");

  public static final Pattern CLAIM_OF_A_FIX =
      Pattern.compile("(?i)(fixed|done|addressed|resolved)( in \\w+)?[.,:!]");

  private Progress() {}
}
