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
  /** A proposal that may as well praise a choice: "instead". */
  ALTERNATIVE,
  /** A question mark, or the opening of a question. */
  QUESTION,
  /** A word of fault, which a description of a change may have too: "stale", "bug". */
  FAULT(News.BAD),
  /** States that code goes wrong: "is never closed", "can crash". */
  MALFUNCTION(News.BAD),
  /** Makes the merge wait: "before merging", "must be fixed". */
  BLOCKING,
  /** A word of fault that leaves no doubt: "missing", "wrong". */
  DEFECT(News.BAD),
  /** Says of a ticked item that it is not finished: "still open". */
  NOT_DONE,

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
  /** The author's news: "Ready for review", "Will do". */
  STATUS,
  /** "A few things", before a list. */
  ANNOUNCEMENT,
  /** "Left some comments inline". */
  SEE_THREADS,
  /** "None found", under a heading of problems. */
  NONE_HERE,
  /** Takes back what is struck through: "obsolete", "never mind". */
  RETRACTION,
  /** "Not blocking", "up to you". */
  OPTIONAL,

  // Guesses, which choose titles and labels.

  /** Speaks well of something: "correctly", "is clean". */
  GOODWILL(News.GOOD),
  /** Opens a sentence that says what the change does: "This PR", "Adds". */
  DESCRIPTION,
  /** Takes something back from praise in the same sentence: "only", "would". */
  RESERVATION,
  /** The writer says what they themselves do: "I will". */
  OWN_INTENTION,
  /** Opens a paragraph that is a request of its own: "Also", "Could you". */
  OWN_POINT,
  /** Announces a fault without naming it: "There is an issue here". */
  VAGUE,
  /** A turn that a title does without: "However". */
  DROPPED_TURN,
  /** Needs the words before it: "it", "they". */
  PRONOUN,

  // Bots' summaries.

  /** A verdict that approves: "Ready to merge". */
  APPROVAL(News.GOOD),
  /** A verdict that does not: "Changes recommended". */
  NOT_APPROVED,
  /** Advises in words that no description has: "Consider adding". */
  ADVICE,
  /** Leads to what new code is for: "a check that". */
  PURPOSE,
  /** "My review comments". */
  MENTIONS_THREADS,
  /** A word of any review, which tells no defect from another: "issues", "address". */
  GENERALITY,
  /** A check of the pull request's form, and not of its code: "title". */
  FORMALITY,

  // Headings.

  /** Over problems: "Issues", "Must fix". */
  PROBLEMS_HEADING,
  /** Over praise: "Strengths". */
  PRAISE_HEADING(News.GOOD),
  /** Over a description, or a repeat of the points: "Overview", "Conclusion". */
  SUMMARY_HEADING,
  /** One that any comment could bear: "Suggestion", "Details". */
  STOCK_HEADING,
  /** Calls the comment a review. */
  REVIEW_HEADING,
  /** Over a list of defects in a summary: "Issues found". */
  DEFECTS_HEADING,
  /** A word that a heading of praise or of a summary may have beside its phrase: "key". */
  HEADING_WORD,
  /** Over what is left to do: "Next steps". */
  TASKS_HEADING,
  /** Over results that a summary folds away: "Checks", "Security". */
  CHECKS_HEADING,

  // Replies in a thread.

  /** "Makes sense", "works for me". */
  ACCEPTS(News.GOOD),
  /** "This is fixed". */
  CONFIRMS(News.GOOD),
  /** "Never mind", "my mistake". */
  WITHDRAWS(News.GOOD),
  /** The end of an objection that its writer drops: "but fine by me". */
  GIVES_IN(News.GOOD),
  /** Says nothing in a reply: "sorry", "no worries". */
  INTERJECTION,
  /** What a reply may praise in passing: "the docs", "the test". */
  SIDE_MATTER,
  /** Refuses an answer: "I disagree". */
  OBJECTS,
  /** Says that the point stands: "still", "not pushed". */
  INSISTS,
  /** Sides with the reviewer: "+1". */
  SECONDS,
  /** Can only mean a suggestion, where "this is fine" may mean the code: "good idea". */
  ENDORSES(News.GOOD),
  /** Hints at a further point: "also", "the same". */
  ADDS_MORE,
  /** Grants the point, which is not yet to fix it: "good catch". */
  CONCEDES(News.GOOD),
  /** "Ok", "sure". */
  CONSENTS,
  /** "Will do", "working on it". */
  PROMISE,
  /** Puts work outside the pull request: "in a follow-up". */
  POSTPONES,
  /** Takes back an answer: "oops", "reverted". */
  RETRACTS,
  /** A bot's offer or disclaimer, which is not about the point: "Would you like me". */
  HOUSEKEEPING,
  /** In an approval, leaves earlier requests standing: "with that change". */
  PROVISO,

  // Bots' notices.

  /** A bot speaks of its own service: "quota", "try again". */
  SERVICE,
  /** A word that a notice may have beside its phrase: "please", "later". */
  NOTICE_WORD,
  /** In the headline of a report that is no review: "coverage report", "deploy preview". */
  REPORT_HEADING,
  /** "AI-generated comment", "may be wrong". */
  DISCLAIMER,
  /** Ends the name of a tool: "Assistant", "Scanner". */
  TOOL,

  // Topics and evidence.

  /** Something that must stay private: "password", "API key". */
  SECRET,
  /** Gives a secret away: "logged", "hard-coded". */
  EXPOSURE,
  /** The remedy for a secret that the sentence before has named: "rotate it". */
  REVOCATION,
  /** Data that an outsider chooses: "user input". */
  OUTSIDE_INPUT,
  /** Puts data where it is run or trusted: "interpolated", "into the SQL". */
  SINK,
  /** An attack, or a protection that is off: "XSS", "without authentication". */
  ATTACK,
  /** Denies a danger: "not exploitable". */
  NO_DANGER,
  /** Praises a protection, or only supposes a danger: "correctly escapes". */
  NO_ATTACK,
  /** The words that name a category. */
  SECURITY_TOPIC,
  ACCESSIBILITY_TOPIC,
  TESTS_TOPIC,
  BUG_TOPIC,
  PERFORMANCE_TOPIC,
  DOCS_TOPIC,
  STYLE_TOPIC,
  CONFIG_TOPIC,
  /** Everyday words, which tell the category only where nothing clearer does. */
  TESTS_HINT,
  DOCS_HINT,
  BUG_HINT,
  PERFORMANCE_HINT,
  STYLE_HINT,
  /** Opens a question that wants an answer, where "could you" wants a change: "why". */
  OPEN_QUESTION,
  /** Asks the author to check what the reviewer could not: "verify that". */
  VERIFICATION,
  /** Calls code correct as it stands: "is safe", "no change needed". */
  CORRECT(News.GOOD),
  /** Takes back some of that: "just", "keep in mind". */
  CAVEAT,
  /** Opens a second point: "also", "separately". */
  FURTHER_POINT,
  /** The point is about other lines too: "elsewhere". */
  MORE_PLACES,
  /** Asks for an edit of the layout: "indentation". */
  LAYOUT_EDIT,
  /** Asks for code to be moved: "reorder". */
  ORDER_EDIT,
  /** Asks for an edit that a list of lines does not show: "line ending". */
  INVISIBLE_EDIT,
  /** In a comment in code, says that something was chosen: "on purpose". */
  DELIBERATE,
  /** Marks a comment in code as one to heed: "TODO". */
  CODE_NOTE,
  /** Speaks of a library's insides, versions or manual: "under the hood". */
  LIBRARY,
  /** After a name, says what it does: "returns", "never escapes". */
  BEHAVIOUR,
  /** A platform that matters to files that never import it: "Postgres". */
  PLATFORM,
  /** Ties code to another source: "must match", "defined in". */
  OTHER_SOURCE;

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
