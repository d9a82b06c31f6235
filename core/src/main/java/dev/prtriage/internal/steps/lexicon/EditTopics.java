package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words by which a finding asks for an edit that leaves the code itself as it is. */
public final class EditTopics {
  public static final Pattern LAYOUT =
      Pattern.compile(
          "(?i)\\b(?:(?:un|de|re-?)?indent\\w*|white ?space|spacing|(?:trailing|extra|missing|double) spaces?|(?:blank|empty) lines?"
              + "|semicolons?|commas?(?!-)|(?:single|double|un)[- ]?quote[sd]?|line length|lines? (?:is |are )?too long|prettier|gofmt|rustfmt)\\b");

  public static final Pattern ORDER =
      Pattern.compile(
          "(?i)\\b(?:moved?|moving|hoist\\w*|re-?order\\w*|swap\\w*|(?:wrong|import|alphabetical) order|out of order|(?:un)?sorted"
              + "|(?:should|must) (?:\\w+ ){1,2}(?:before|after|first|last)|(?:used|called) before|top of the (?:file|module))\\b");

  public static final Pattern COMMENTS =
      Pattern.compile(
          "(?i)\\b(?:comment(?:s|ed)?|docs?|docstrings?|(?:java|js|ts|k|go|rust)doc|(?:un)?document(?:ed|ing|ation)?|typos?|spelling|wording|todo|explain\\w*|clarify\\w*|licen[sc]e|copyright)\\b");

  private EditTopics() {}
}
