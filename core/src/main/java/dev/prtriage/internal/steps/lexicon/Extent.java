package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that say how much of the code a point is about. */
public final class Extent {
  /** The point is also about lines other than the commented ones. */
  public static final Pattern MORE_PLACES =
      Pattern.compile(
          "(?i)\\balso applies\\b|\\bsame (?:\\w{1,20} )?(?:applies|goes|for)\\b|\\b(?:apply|make|do) (?:the same|similar)\\b|\\blikewise\\b|\\belsewhere\\b|\\bthroughout\\b|\\b(?:all|other) (?:the )?(?:other )?(?:places|occurrences|instances|usages|call sites|files)\\b");

  private Extent() {}
}
