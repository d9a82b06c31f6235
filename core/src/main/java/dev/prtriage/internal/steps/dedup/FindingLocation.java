package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where and in which round a finding was made.
 *
 * @param head its lines at head, where the forge has followed them there
 * @param seen its lines in the revision that the reviewer saw
 * @param code the last commented lines without spaces, enough of them to identify the place, or ""
 * @param round a key that is the same for all comments of one review
 * @param batch where the forge names no review, as GitLab does not, a key that is the same for the
 *     threads that one reviewer posted in the same minute; else the round
 */
record FindingLocation(
    @Nullable String path,
    @Nullable LineRange head,
    @Nullable LineRange seen,
    @Nullable String commit,
    String code,
    String round,
    String batch) {
  private static final int NEAR = 8;
  private static final int DRIFT = 30;

  /** A shorter line, such as a closing brace, stands in too many places to identify one. */
  private static final int MIN_CODE_LENGTH = 12;

  /** How two places relate. */
  enum Closeness {
    SAME_LINES("on the same lines"),
    SAME_CODE("on the same code, in another revision"),
    /** The numbers overlap, but in different revisions and on different text. */
    SAME_NUMBERS("at the same line numbers, in another revision"),
    NEARBY("a few lines apart"),
    DRIFTED("near the same lines, in another revision"),
    NO_LINES("in the same file"),
    FAR("about the same names in the same file"),
    NO_FILE("without naming another file"),
    OTHER_FILE("in another file");

    final String words;

    Closeness(String words) {
      this.words = words;
    }
  }

  static FindingLocation of(Finding finding, @Nullable Comment comment) {
    Anchor anchor = comment == null ? null : comment.anchor();
    LineRange own = LineRange.of(finding.startLine(), finding.endLine()).orElse(null);
    LineRange head =
        anchor == null ? null : LineRange.of(anchor.startLine(), anchor.endLine()).orElse(null);
    LineRange seen =
        anchor == null
            ? own
            : LineRange.of(anchor.originalStartLine(), anchor.originalEndLine()).orElse(null);
    String review = comment == null ? null : comment.reviewId();
    Source source = finding.source();
    String round =
        review != null ? Source.Kind.REVIEW + review : source.kind() + source.commentId();
    String batch =
        review == null
                && comment != null
                && anchor != null
                && comment.createdAt().isAfter(Instant.EPOCH)
            ? comment.commit() + " " + comment.createdAt().truncatedTo(ChronoUnit.MINUTES)
            : round;
    return new FindingLocation(
        finding.path(),
        head,
        seen == null ? own : seen,
        finding.reviewedCommit(),
        lastLines(finding.reviewedCode()),
        finding.reviewer() + " " + round,
        finding.reviewer() + " " + batch);
  }

  private static String lastLines(@Nullable String code) {
    String text = code == null ? "" : code.replace(" ", "").replace("\t", "").strip();
    return text.substring(text.lastIndexOf('\n', text.length() - MIN_CODE_LENGTH) + 1);
  }

  Closeness closenessTo(FindingLocation other) {
    if (path == null || other.path == null) {
      return Closeness.NO_FILE;
    }
    if (!path.equals(other.path)) {
      return Closeness.OTHER_FILE;
    }
    int certain = certainGapTo(other);
    if (certain >= 0) {
      return certain == 0
          ? Closeness.SAME_LINES
          : certain <= NEAR ? Closeness.NEARBY : Closeness.FAR;
    }
    if (code.length() >= MIN_CODE_LENGTH && code.equals(other.code)) {
      return Closeness.SAME_CODE;
    }
    int gap = gapTo(other);
    if (gap < 0) {
      return Closeness.NO_LINES;
    }
    if (gap == 0) {
      return Closeness.SAME_NUMBERS;
    }
    return gap <= DRIFT ? Closeness.DRIFTED : Closeness.FAR;
  }

  /** Returns the distance in lines in a revision where both are known, or -1 if there is none. */
  int certainGapTo(FindingLocation other) {
    int atHead = gap(head, other.head);
    int asSeen = commit != null && commit.equals(other.commit) ? gap(seen, other.seen) : -1;
    return atHead < 0 || asSeen < 0 ? Math.max(atHead, asSeen) : Math.min(atHead, asSeen);
  }

  /** Returns the distance between the line numbers, whatever revision they count in, or -1. */
  int gapTo(FindingLocation other) {
    int certain = certainGapTo(other);
    return certain >= 0 ? certain : gap(seen, other.seen);
  }

  private static int gap(@Nullable LineRange one, @Nullable LineRange other) {
    return one == null || other == null ? -1 : one.gapTo(other);
  }
}
