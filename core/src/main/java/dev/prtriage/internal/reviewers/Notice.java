package dev.prtriage.internal.reviewers;

import dev.prtriage.model.ReviewerStatus.Kind;
import dev.prtriage.model.SetAside;

/** What a bot says of its own review. */
public enum Notice {
  PENDING(Key.PENDING, Kind.PENDING, "review in progress"),
  LIMITED(Key.LIMITED, Kind.DID_NOT_REVIEW, "quota reached"),
  SKIPPED(Key.SKIPPED, Kind.DID_NOT_REVIEW, "review skipped"),
  FAILED(Key.FAILED, Kind.DID_NOT_REVIEW, "review failed"),
  CLEAN(Key.CLEAN, Kind.FOUND_NOTHING, "found nothing"),
  FINISHED(Key.FINISHED, Kind.REVIEWED, "review finished");

  final Key key;
  private final Kind kind;
  private final String detail;

  Notice(Key key, Kind kind, String detail) {
    this.key = key;
    this.kind = kind;
    this.detail = detail;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns it in our words, such as "quota reached". */
  public String detail() {
    return detail;
  }

  /** Returns the reason to set such a comment aside with. */
  public String reason() {
    return SetAside.NOTICE + ": " + detail;
  }

  /** Returns whether it says that there is no review, or none yet. */
  public boolean isUnfinished() {
    return kind == Kind.PENDING || kind == Kind.DID_NOT_REVIEW;
  }
}
