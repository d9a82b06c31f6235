package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words by which a reviewer says how much a point matters. */
public final class Urgency {
  /** Only a label counts: "Optional chaining hides the error" is no optional remark. */
  public static final Pattern OPTIONAL_LABEL =
      Pattern.compile(
          "(?i)[\\s*_]{0,4}(?:(?:\\w{1,12} ?)?[\\[(])?(?:optional|non-?blocking)[*_]{0,2}(?:[\\]):]| [-–—] )");

  private Urgency() {}
}
