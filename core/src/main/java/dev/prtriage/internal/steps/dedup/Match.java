package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.steps.dedup.FindingLocation.Closeness;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Two findings, and how alike they are.
 *
 * @param wording from 0 to 1, by the terms of their prose alone
 * @param similarity the same, raised where the titles, the proposed edits or the quoted code agree
 */
record Match(
    IndexedFinding one,
    IndexedFinding other,
    double wording,
    double similarity,
    Closeness closeness) {
  /** Below this, two findings share no more than the subject of the pull request. */
  private static final double RELATED = 0.3;

  /** From here on, a pair at two places is the same kind of defect. */
  private static final double TWIN = 0.6;

  /** From here on, the text is a linter's standard message, the same wherever it fires. */
  private static final double STOCK_TEXT = 0.9;

  /** The share of the gap to 1 that an equal title, proposed edit or quoted code closes. */
  private static final double TITLE_SHARE = 0.3;

  private static final double CHANGE_SHARE = 0.2;
  private static final double QUOTE_SHARE = 0.2;

  /** With no more terms than this, a text is a single remark. */
  private static final int BRIEF = 6;

  private static final double SAME_TITLE = 0.3;
  private static final int STATEMENT_LINES = 2;

  static final Comparator<Match> STRONGEST_FIRST =
      Comparator.comparing((Match match) -> match.closeness != Closeness.SAME_LINES)
          .thenComparingDouble(match -> -match.strength())
          .thenComparingInt(match -> match.one.index)
          .thenComparingInt(match -> match.other.index);

  /** Takes the cosine of their prose terms. */
  static Match of(IndexedFinding one, IndexedFinding other, double point) {
    double similarity =
        point < RELATED / 3
            ? point
            : point
                + (1 - point)
                    * (TITLE_SHARE * one.title.cosine(other.title)
                        + CHANGE_SHARE * one.change.cosine(other.change)
                        + QUOTE_SHARE * sharedQuotes(one, other));
    return new Match(one, other, point, similarity, one.place.closenessTo(other.place));
  }

  /** Returns the share of the shorter list that both quote. One quote alone counts half. */
  private static double sharedQuotes(IndexedFinding one, IndexedFinding other) {
    long shared = one.quotes.stream().filter(other.quotes::contains).count();
    return shared / Math.max(2.0, Math.min(one.quotes.size(), other.quotes.size()));
  }

  /** Whether one edit would settle both. The less the places agree, the more the words must. */
  boolean isDuplicate() {
    return similarity >= RELATED
        && isCloseEnough()
        && makeOneClaim()
        && !areDistinct()
        && !isReply(one)
        && !isReply(other);
  }

  /**
   * Any two points about one function share its names, and one reviewer's also share its habits of
   * wording. So the titles, the edits or the remaining words must agree too.
   */
  private boolean makeOneClaim() {
    boolean barelyAlike = similarity < 0.38;
    return one.titleClaim.get().cosine(other.titleClaim.get()) >= SAME_TITLE
        || rewriteTheSameLines()
        || one.claim.get().cosine(other.claim.get())
            >= (sameReviewer() || barelyAlike ? 0.22 : 0.15);
  }

  private boolean sameReviewer() {
    return one.finding.reviewer().equals(other.finding.reviewer());
  }

  private boolean isCloseEnough() {
    if (one.place.round().equals(other.place.round())) {
      return closeness == Closeness.SAME_LINES && similarity >= STOCK_TEXT;
    }
    if (rewriteTheSameLines() && similarity >= (closeness == Closeness.FAR ? 0.5 : 0.35)) {
      return true;
    }
    return switch (closeness) {
      // A reviewer's habits of wording make its own findings look more alike.
      case SAME_LINES -> similarity >= (sameReviewer() ? 0.44 : 0.33);
      case SAME_CODE -> similarity >= 0.5;
      case SAME_NUMBERS -> similarity >= 0.55;
      case NEARBY -> similarity >= 0.52;
      case DRIFTED -> similarity >= 0.6 && !isStockText();
      case NO_LINES -> similarity >= 0.66 && !isStockText();
      case FAR -> similarity >= 0.62 && !sameReviewer() && nameTheSameThings();
      case NO_FILE -> similarity >= 0.68;
      case OTHER_FILE -> false;
    };
  }

  /** Whether they are surely two findings, so that no chain of merges may join them. */
  boolean areDistinct() {
    if (closeness == Closeness.OTHER_FILE
        || disagree()
        || differInFewWords()
        || goesOn(one, other)
        || goesOn(other, one)
        || (closeness != Closeness.SAME_LINES && nameDifferentThings())
        || Subjects.swapAName(one, other)
        || Subjects.differInKind(one, other)) {
      return true;
    }
    boolean twoPlaces = closeness != Closeness.NO_FILE && one.place.certainGapTo(other.place) > 0;
    return twoPlaces
        && ((isStockText() && !anchorOneStatement())
            || one.place.batch().equals(other.place.batch())
            || (closeness == Closeness.FAR && onEqualCode()));
  }

  /** Whether one calls the code correct and the other does not. Shared words are no agreement. */
  boolean disagree() {
    return one.reassures != other.reassures;
  }

  boolean isRelated() {
    return similarity
        >= (closeness == Closeness.OTHER_FILE || closeness == Closeness.FAR
            ? TWIN - 0.15
            : RELATED);
  }

  boolean isTwin() {
    return similarity >= TWIN
        && !one.reassures
        && !other.reassures
        && (closeness == Closeness.OTHER_FILE || one.place.gapTo(other.place) > 0);
  }

  /** Among equal texts, the closest in lines is the best partner. */
  private double strength() {
    return (isStockText() ? 1 : similarity)
        - Math.min(Math.max(one.place.gapTo(other.place), 0), 200) / 1000.0;
  }

  private boolean isStockText() {
    return wording >= STOCK_TEXT
        || (one.finding.title().equals(other.finding.title()) && sameReviewer());
  }

  /** The text of the lines places a finding better than its anchor, which bots choose loosely. */
  private boolean rewriteTheSameLines() {
    long shared = one.replaced.stream().filter(other.replaced::contains).count();
    return shared > 0
        && closeness != Closeness.NO_FILE
        && 2 * shared >= Math.max(one.replaced.size(), other.replaced.size());
  }

  /** In a brief remark one word is the point: the input or the output stream, public or not. */
  private boolean differInFewWords() {
    return Math.max(one.point.size(), other.point.size()) <= BRIEF
        && ((other.lacks(one.point) > 0 && one.lacks(other.point) > 0)
            || forbids(one) != forbids(other));
  }

  private static boolean forbids(IndexedFinding indexed) {
    return indexed.heading().has(Cue.NEGATION) && indexed.heading().asks();
  }

  /** Whether the first adds a point that the second does not make, which a merge would hide. */
  private static boolean goesOn(IndexedFinding adding, IndexedFinding reader) {
    return 2 * reader.lacks(adding.addition) > adding.addition.size();
  }

  /** Two reviewers who name the same code may each pick another line of one statement. */
  private boolean anchorOneStatement() {
    return !sameReviewer()
        && one.place.certainGapTo(other.place) <= STATEMENT_LINES
        && !one.quotes.isEmpty()
        && !onEqualCode();
  }

  private boolean onEqualCode() {
    return !one.place.code().isEmpty() && one.place.code().equals(other.place.code());
  }

  /** Whether each title names something that the other finding never mentions. */
  private boolean nameDifferentThings() {
    return other.lacks(one.subjects) > 0 && one.lacks(other.subjects) > 0;
  }

  private boolean nameTheSameThings() {
    return one.subjects.size() + other.subjects.size() > 0
        && other.lacks(one.subjects) + one.lacks(other.subjects) == 0;
  }

  /** A reply whose thread is gone repeats the words of a defect without reporting one. */
  private static boolean isReply(IndexedFinding indexed) {
    return Stream.concat(Stream.of(indexed.heading()), indexed.body().sentences().stream().limit(1))
        .flatMap(sentence -> sentence.clauses().stream().limit(1))
        .anyMatch(clause -> clause.is(Cue.WORK_DONE));
  }
}
