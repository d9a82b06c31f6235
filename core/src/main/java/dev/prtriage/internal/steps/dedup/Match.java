package dev.prtriage.internal.steps.dedup;

import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * Two reports that say something alike.
 *
 * @param wording from 0 to 1, by the terms of their prose alone
 * @param likeness the same, raised where the titles or the proposed edits agree
 */
record Match(
    IndexedFinding one,
    IndexedFinding other,
    double wording,
    double likeness,
    FindingLocation.Closeness closeness) {
  /** Below this, two findings share no more than the subject of the pull request. */
  private static final double RELATED = 0.3;

  /** From here on, a pair at two places is the same kind of defect. */
  private static final double TWIN = 0.6;

  /** From here on, the words are a rule's standard message, which says nothing about the place. */
  private static final double STOCK_TEXT = 0.9;

  /** How much of the remaining doubt an equal title, and an equal proposed edit, take away. */
  private static final double TITLE_SHARE = 0.3;

  private static final double CHANGE_SHARE = 0.2;

  private static final Pattern CLAIM_OF_A_FIX =
      Pattern.compile("(?i)(fixed|done|addressed|resolved)( in \\w+)?[.,:!]");

  static final Comparator<Match> STRONGEST_FIRST =
      Comparator.comparing((Match match) -> match.closeness != FindingLocation.Closeness.SAME_LINES)
          .thenComparingDouble(match -> -match.strength())
          .thenComparingInt(match -> match.one.index())
          .thenComparingInt(match -> match.other.index());

  static Match of(IndexedFinding one, IndexedFinding other) {
    return of(one, other, one.point().cosine(other.point()));
  }

  /** Takes the cosine of their points. */
  static Match of(IndexedFinding one, IndexedFinding other, double point) {
    double likeness =
        point < RELATED / 3
            ? point
            : point
                + (1 - point)
                    * (TITLE_SHARE * one.title().cosine(other.title())
                        + CHANGE_SHARE * one.change().cosine(other.change()));
    return new Match(one, other, point, likeness, one.place().closenessTo(other.place()));
  }

  /** Whether one edit would settle both. The less the places agree, the more the words must. */
  boolean isDuplicate() {
    if (likeness < RELATED || standApart() || isAnswer(one) || isAnswer(other)) {
      return false;
    }
    boolean sameReviewer = one.finding().reviewer().equals(other.finding().reviewer());
    if (one.place().round().equals(other.place().round())) {
      return closeness == FindingLocation.Closeness.SAME_LINES && likeness >= STOCK_TEXT;
    }
    return switch (closeness) {
      // A reviewer's habits of wording make its own findings look more alike.
      case SAME_LINES -> likeness >= (sameReviewer ? 0.45 : 0.38);
      case SAME_CODE -> likeness >= 0.5;
      case SAME_NUMBERS -> likeness >= 0.58;
      case NEARBY -> likeness >= 0.55;
      case DRIFTED -> likeness >= 0.6 && !isStockText();
      case NO_LINES -> likeness >= 0.66 && !isStockText();
      case FAR -> likeness >= 0.62 && !sameReviewer && nameTheSameThings();
      case NO_FILE -> likeness >= 0.68;
      case OTHER_FILE -> false;
    };
  }

  /** Whether they are surely two findings, so that no chain of merges may join them. */
  boolean standApart() {
    if (closeness == FindingLocation.Closeness.OTHER_FILE
        || (closeness != FindingLocation.Closeness.SAME_LINES && haveOwnSubjects())) {
      return true;
    }
    boolean twoPlaces =
        closeness != FindingLocation.Closeness.NO_FILE
            && one.place().certainGapTo(other.place()) > 0;
    return twoPlaces
        && (isStockText()
            || one.place().round().equals(other.place().round())
            || (closeness == FindingLocation.Closeness.FAR && onEqualCode()));
  }

  boolean isRelated() {
    return likeness
        >= (closeness == FindingLocation.Closeness.OTHER_FILE
                || closeness == FindingLocation.Closeness.FAR
            ? TWIN - 0.15
            : RELATED);
  }

  boolean isTwin() {
    return likeness >= TWIN
        && (closeness == FindingLocation.Closeness.OTHER_FILE
            || one.place().gapTo(other.place()) > 0);
  }

  /** Among equal texts, the closest in lines is the best partner. */
  private double strength() {
    return (isStockText() ? 1 : likeness)
        - Math.min(Math.max(one.place().gapTo(other.place()), 0), 200) / 1000.0;
  }

  private boolean isStockText() {
    return wording >= STOCK_TEXT
        || (one.finding().title().equals(other.finding().title())
            && one.finding().reviewer().equals(other.finding().reviewer()));
  }

  private boolean onEqualCode() {
    return !one.place().code().isEmpty() && one.place().code().equals(other.place().code());
  }

  /** Whether each title names something that the other finding never mentions. */
  private boolean haveOwnSubjects() {
    return subjectsMissingFrom(one, other) > 0 && subjectsMissingFrom(other, one) > 0;
  }

  private boolean nameTheSameThings() {
    return one.subjects().size() + other.subjects().size() > 0
        && subjectsMissingFrom(one, other) + subjectsMissingFrom(other, one) == 0;
  }

  private static int subjectsMissingFrom(IndexedFinding naming, IndexedFinding reader) {
    return naming.subjects().only(id -> !reader.point().contains(id)).size();
  }

  /** A reply whose thread is gone repeats the words of a defect without reporting one. */
  private static boolean isAnswer(IndexedFinding report) {
    return CLAIM_OF_A_FIX.matcher(report.finding().title()).lookingAt();
  }
}
