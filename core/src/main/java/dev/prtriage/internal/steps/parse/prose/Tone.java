package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.steps.lexicon.Headings;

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
    if (Headings.SUMMARY.matcher(title).find()) {
      return SUMMARY;
    }
    if (namesProblems(title)) {
      return PROBLEMS;
    }
    return Headings.PRAISE.matcher(title).find() ? PRAISE : NEUTRAL;
  }

  static boolean namesProblems(String heading) {
    return Headings.PROBLEMS.matcher(heading).find()
        || Headings.WITHHELD_PRAISE.matcher(heading).find();
  }
}
