package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** How a bot's check says that it has findings. The patterns take text in lower case. */
public final class Counts {
  private static final String NUMBER =
      "(\\d{1,4}|one|two|three|four|five|six|seven|eight|nine|ten)";
  private static final String FAULTS =
      "(?:issue|bug|finding|problem|comment|suggestion|concern|defect|vulnerabilit(?:y|ie))s?";

  /** A number of findings, in group 1 or 2. */
  public static final Pattern FINDINGS =
      Pattern.compile(
          "(?<![\\w#.:/-])"
              + NUMBER
              + "\\**+ (?:(?!(?:and|with|no|for|of|in|to|files?|lines?)\\b)[a-z-]{2,20}+ ){0,2}"
              + FAULTS
              + "\\b|\\b"
              + FAULTS
              + "(?: [a-z]{2,12}+)?\\**+(?::\\**+ | \\()(\\d{1,4})\\b");

  /** Words that make a count one of settled or earlier findings. */
  public static final Pattern NOT_NEW =
      WordLists.anyOf(
          "(?:un)?resolved",
          "fixed",
          "addressed",
          "dismissed",
          "suppressed",
          "ignored",
          "filtered",
          "previous(?:ly)?",
          "earlier");

  /** A word that marks a check's name as that of a code review. */
  public static final Pattern REVIEW_CHECK = WordLists.anyOf("review(?:er)?", "bugbot");

  private Counts() {}
}
