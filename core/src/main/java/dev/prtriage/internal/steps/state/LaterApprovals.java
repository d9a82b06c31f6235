package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A request with no thread cannot be resolved. A person settles it by approving afterwards. A bot
 * may approve without reading its last review, so that must also have been dismissed and hidden.
 */
final class LaterApprovals {
  private final Map<String, TreeMap<Instant, Comment>> verdicts = new HashMap<>();
  private final Documents documents;

  LaterApprovals(Snapshot snapshot, Documents documents) {
    this.documents = documents;
    for (Comment review : snapshot.reviews()) {
      if (review.reviewState() != null && review.reviewState() != ReviewState.COMMENTED) {
        verdicts
            .computeIfAbsent(review.author().login(), login -> new TreeMap<>())
            .put(review.createdAt(), review);
      }
    }
  }

  /** Takes the comment that made the point, and the time of its last reopening or the epoch. */
  boolean settle(Comment point, boolean byPerson, Instant reopened) {
    TreeMap<Instant, Comment> own = verdicts.get(point.author().login());
    boolean withdrawn = point.reviewState() == ReviewState.DISMISSED && point.minimized();
    if (!(byPerson || withdrawn) || own == null || point.createdAt().equals(Instant.EPOCH)) {
      return false;
    }
    Instant asked = SnapshotIndex.writtenAt(point);
    // Whoever approved in spite of a point says nothing about it by approving again.
    Map.Entry<Instant, Comment> then = own.floorEntry(asked);
    return (then == null || then.getValue().reviewState() != ReviewState.APPROVED)
        && own.lastKey().isAfter(asked)
        && own.lastKey().isAfter(reopened)
        && approvesOutright(own.lastEntry().getValue());
  }

  /** "LGTM once my comments are addressed" leaves them standing. */
  private boolean approvesOutright(Comment review) {
    Document text = documents.of(review.body());
    return review.reviewState() == ReviewState.APPROVED
        && !text.isCut()
        && !text.hasAny(Cue.PROVISO, Cue.CONDITION, Cue.BLOCKING, Cue.INSISTS, Cue.TURN);
  }
}
