package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import java.util.EnumSet;
import java.util.Set;

/** What a heading says of the text under it. */
enum Heading {
  PROBLEMS,
  PRAISE,
  /** A description of the change, or a closing repeat of the points. */
  SUMMARY,
  /** A bot's prompt or transcript, which says its points again. */
  MACHINERY,
  NEUTRAL;

  private static final Set<Cue> MARKS =
      EnumSet.of(
          Cue.PRAISE_HEADING,
          Cue.SUMMARY_HEADING,
          Cue.PROBLEMS_HEADING,
          Cue.HEADING_WORD,
          Cue.FILLER);

  /** Returns whether it is the writer's mark that no point stands under it. */
  boolean setsAside() {
    return this != NEUTRAL && this != PROBLEMS;
  }

  static Heading of(Sentence title) {
    if (title.has(Cue.SUMMARY_HEADING)) {
      return SUMMARY;
    }
    if (namesProblems(title)) {
      return PROBLEMS;
    }
    return title.has(Cue.PRAISE_HEADING) ? PRAISE : NEUTRAL;
  }

  /**
   * Returns what the heading proves of the text under it. "Review summary" is its writer's mark,
   * and "Final total" or "Fixed size" only has one of the words.
   */
  static Heading provenBy(Sentence title) {
    Heading heading = of(title);
    boolean marks =
        title.text().contains("✅")
            || title.clauses().stream()
                .anyMatch(
                    clause ->
                        clause.has(heading == PRAISE ? Cue.PRAISE_HEADING : Cue.SUMMARY_HEADING)
                            && clause.isCoveredBy(MARKS));
    return heading == PROBLEMS || marks ? heading : NEUTRAL;
  }

  /**
   * Returns whether it has a clause that may say something, as "Summary: export drops rows" has.
   */
  static boolean isStatement(Passage title) {
    return title.clauses().stream()
        .anyMatch(
            clause ->
                clause.words() >= 3
                    && !clause.hasAny(
                        Cue.STOCK_HEADING,
                        Cue.SUMMARY_HEADING,
                        Cue.PRAISE_HEADING,
                        Cue.PROBLEMS_HEADING,
                        Cue.SERVICE,
                        Cue.TOOL));
  }

  /** "Not yet addressed" does too. */
  static boolean namesProblems(Sentence title) {
    return title.has(Cue.PROBLEMS_HEADING) || title.hasCancelled(Cue.PRAISE_HEADING);
  }
}
