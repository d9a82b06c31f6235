package dev.prtriage.internal.cues;

/** What a phrase signals. Users' phrase files name these, so none may be renamed or removed. */
public enum Cue {
  // Grammar.

  /** "not", "never". */
  NEGATION,
  /** Makes what follows a supposition: "if", "once". */
  CONDITION,
  /** Makes a fault that follows a past one: "fixes", "no longer". */
  MENDED(News.GOOD),
  /** "but", "however". */
  TURN,
  /** Says nothing beside a harmless phrase: "the", "hi". */
  FILLER,

  // Requests and faults. One phrase is enough, because it can only keep a finding open.

  /** "Rename it", "please add". */
  ORDER,
  /** "should", "needs". */
  OBLIGATION,
  /** "consider", "could you", "instead". */
  PROPOSAL,
  /** A question mark, or the opening of a question. */
  QUESTION,
  /** A word of fault, which a description of a change may have too: "stale", "bug". */
  FAULT(News.BAD),
  /** States that code goes wrong: "is never closed", "can crash". */
  MALFUNCTION(News.BAD),
  /** Makes the merge wait: "before merging", "must be fixed". */
  BLOCKING,

  // Harmless phrases. They prove something only where they cover every word.

  /** "LGTM", "nice work". */
  PRAISE(News.GOOD),
  /** "Thanks for the fix". */
  THANKS(News.GOOD),
  /** "No issues found". */
  ALL_CLEAR(News.GOOD),
  /** "Tested locally". */
  TRIAL(News.GOOD),
  /** "Rebased", "addressed the comments". */
  WORK_DONE(News.GOOD),
  /** "A few comments", which announces points that stand elsewhere. */
  ANNOUNCEMENT,
  /** "Not blocking", "up to you". */
  OPTIONAL,

  // Guesses, which choose titles and labels.

  /** Speaks well of something: "correctly", "is clean". */
  GOODWILL(News.GOOD),
  /** Opens a sentence that says what the change does: "This PR", "Adds". */
  DESCRIPTION,

  // Headings.

  /** Over problems: "Issues", "Must fix". */
  PROBLEMS_HEADING,
  /** Over praise: "Strengths". */
  PRAISE_HEADING(News.GOOD),
  /** Over a description, or a repeat of the points: "Overview", "Conclusion". */
  SUMMARY_HEADING,

  // Replies in a thread.

  /** "Makes sense", "works for me". */
  ACCEPTS(News.GOOD),

  // Bots' notices.

  /** A bot speaks of its own service: "quota", "try again". */
  SERVICE,

  // Topics and evidence.

  /** Something that must stay private: "password", "API key". */
  SECRET;

  /** What kind of claim a cue makes, which decides what cancels it. */
  enum News {
    GOOD,
    BAD,
    NONE
  }

  final News news;

  Cue() {
    this(News.NONE);
  }

  Cue(News news) {
    this.news = news;
  }
}
