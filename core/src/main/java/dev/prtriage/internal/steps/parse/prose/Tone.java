package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.steps.lexicon.Headings;
import dev.prtriage.internal.text.QuickFind;

/** What a heading says of the text under it. */
enum Tone {
  PROBLEMS,
  PRAISE,
  /** A description of the change, or a closing repeat of the points. */
  SUMMARY,
  /** Problems that are listed under a summary, and so may repeat the points. */
  RECAP,
  NEUTRAL;

  static Tone of(String heading) {
    String title = Inline.head(heading, 200);
    if (Headings.ALL_CLEAR.matcher(title).lookingAt()) {
      return PRAISE;
    }
    if (QuickFind.in(title, Headings.SUMMARY)) {
      return SUMMARY;
    }
    if (namesProblems(title)) {
      return PROBLEMS;
    }
    return QuickFind.in(title, Headings.PRAISE) ? PRAISE : NEUTRAL;
  }

  static boolean namesProblems(String heading) {
    return QuickFind.in(heading, Headings.PROBLEMS)
        || QuickFind.in(heading, Headings.WITHHELD_PRAISE);
  }
}
