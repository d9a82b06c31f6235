package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A request with no thread cannot be resolved. A person settles it by approving afterwards. A bot
 * may approve without reading its last review, so that must also have been dismissed and hidden.
 */
final class LaterApprovals {
  private final Map<String, TreeMap<Instant, Comment>> verdicts = new HashMap<>();
  private final Map<String, Instant> lastWritten = new HashMap<>();
  private final Set<String> withdrawn = new HashSet<>();

  private final Documents documents;

  LaterApprovals(Snapshot snapshot, Documents documents) {
    this.documents = documents;
    for (Comment review : snapshot.reviews()) {
      if (review.reviewState() == ReviewState.DISMISSED && review.minimized()) {
        withdrawn.add(review.kind() + review.id());
      }
      if (review.reviewState() != null && review.reviewState() != ReviewState.COMMENTED) {
        verdicts
            .computeIfAbsent(review.author().login(), login -> new TreeMap<>())
            .put(review.createdAt(), review);
      }
    }
    Stream.concat(snapshot.reviews().stream(), snapshot.conversation().stream())
        .filter(comment -> !comment.createdAt().equals(Instant.EPOCH))
        .forEach(comment -> lastWritten.put(comment.kind() + comment.id(), writtenAt(comment)));
  }

  /** Takes the time of the last reopening, or the epoch. */
  boolean settle(Finding finding, Instant reopened) {
    TreeMap<Instant, Comment> own = verdicts.get(finding.author());
    String comment = finding.source().kind() + finding.source().commentId();
    Instant asked = lastWritten.get(comment);
    if (!(finding.byPerson() || withdrawn.contains(comment)) || own == null || asked == null) {
      return false;
    }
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

  private static Instant writtenAt(Comment comment) {
    return Objects.requireNonNullElse(
        comment.editedAt(), Objects.requireNonNullElse(comment.updatedAt(), comment.createdAt()));
  }
}
