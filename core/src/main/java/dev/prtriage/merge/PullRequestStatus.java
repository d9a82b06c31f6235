package dev.prtriage.merge;

import dev.prtriage.internal.text.WireNames;
import dev.prtriage.result.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Where one pull request of a {@link StatusReport} stands.
 *
 * @param readiness the pull request, what blocks it and the next action, or why it was not read
 * @param findings its counts, such as the open findings by severity; null if it was not read
 * @since 0.3.0
 */
public record PullRequestStatus(Readiness readiness, @Nullable Statistics findings) {
  /** Who has to act next. Later releases may add more. */
  public enum Turn {
    /** Its author, if only to merge it or to find out what is wrong. */
    AUTHOR,
    /** The people who review it. */
    REVIEWERS,
    /** Checks, review bots or the forge. */
    CHECKS,
    /** It was merged or closed after it was listed. */
    NOBODY,
    /** It was not fully read. */
    UNKNOWN;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }

  /** Returns whose turn it is. */
  public Turn turn() {
    if (readiness.error() != null) {
      return Turn.UNKNOWN;
    }
    return switch (readiness.nextAction()) {
      case WAIT -> Turn.CHECKS;
      case WAIT_FOR_PEOPLE -> Turn.REVIEWERS;
      case NONE -> Turn.NOBODY;
      default -> Turn.AUTHOR;
    };
  }
}
