package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words by which a reviewer says how much a point matters. */
public final class Urgency {
  /** Only a label counts: "Optional chaining hides the error" is no optional remark. */
  public static final Pattern OPTIONAL_LABEL =
      Pattern.compile(
          "(?i)[\\s*_]{0,4}(?:(?:\\w{1,12} ?)?[\\[(])?(?:optional|non-?blocking)[*_]{0,2}(?:[\\]):]| [-–—] )");

  /** Leaves the point to the author. "Non-blocking I/O" does not. For text in lower case. */
  public static final Pattern NOT_BLOCKING =
      WordLists.anyOf(
          "(?:not|non)[ -]?blocking(?= ?(?:$|[^\\w `]|but|though|for (?:me|this|merg)|nit|comment|suggestion|remark))(?<!(?:be|it|make|is) non.blocking)",
          "(?:not|isn't) a (?:merge )?(?:blocker|big deal|must)|(?:not|\\w+n't) (?:need to |have to )?(?:block|hold up) (?:this|the) (?:pr|mr|merge)",
          "non.?blocker|up to you|your call|feel free to (?:ignore|skip|disregard)|take it or leave it|no strong (?:opinion|feeling|preference)s?",
          "(?:totally|entirely|purely|completely) optional|(?:fine|ok|okay) (?:to leave|as is|either way)",
          "(?:can|could) (?:be (?:done |left )?(?:in |for |as )?|wait for )a follow.?up");

  /** Insists on the point. For text in lower case. */
  public static final Pattern BLOCKING =
      WordLists.anyOf(
          "(?<!not a )must|(?:has|have|needs?) to be fixed|before (?:we )?merg\\w+|is a blocker");

  /** Asks the author to check something that the reviewer could not. */
  public static final Pattern REQUEST_TO_VERIFY =
      Pattern.compile(
          "(?i)^(?:ensure|verify|confirm)\\b|"
              + WordLists.anyOf(
                  "(?:ensure|verify|confirm|validate) (?:that|whether|if)|make sure|double.check",
                  "please (?:ensure|verify|confirm)"));

  private Urgency() {}
}
