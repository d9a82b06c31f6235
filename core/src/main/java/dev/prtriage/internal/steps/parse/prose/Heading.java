package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Sentence;

/** What a heading says of the text under it. */
enum Heading {
  PROBLEMS,
  PRAISE,
  /** A description of the change, or a closing repeat of the points. */
  SUMMARY,
  /** A bot's prompt or transcript, which says its points again. */
  MACHINERY,
  NEUTRAL;

  static Heading of(Sentence title) {
    if (title.has(Cue.SUMMARY_HEADING)) {
      return SUMMARY;
    }
    if (namesProblems(title)) {
      return PROBLEMS;
    }
    return title.has(Cue.PRAISE_HEADING) ? PRAISE : NEUTRAL;
  }

  /** "Not yet addressed" does too. */
  static boolean namesProblems(Sentence title) {
    return title.has(Cue.PROBLEMS_HEADING) || title.hasCancelled(Cue.PRAISE_HEADING);
  }
}
