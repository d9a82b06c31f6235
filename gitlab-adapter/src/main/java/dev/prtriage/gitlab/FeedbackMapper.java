package dev.prtriage.gitlab;

import dev.prtriage.http.ApiJson;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a merge request's discussions into threads and conversation. GitLab has no reviews; a
 * person's verdict stands as one with no body.
 */
record FeedbackMapper(
    PullRequest pullRequest, FeedbackMapper.Versions versions, @Nullable Account viewer) {
  private static final Map<String, Comment.ReviewState> VERDICTS =
      Map.of(
          "approved this merge request", Comment.ReviewState.APPROVED,
          "unapproved this merge request", Comment.ReviewState.DISMISSED,
          "requested changes", Comment.ReviewState.CHANGES_REQUESTED);

  Snapshot.Builder toSnapshot(List<Discussion> discussions) {
    Snapshot.Builder snapshot =
        Snapshot.builder()
            .pullRequest(pullRequest)
            .viewer(viewer == null ? null : viewer.username());
    for (Discussion discussion : discussions) {
      discussion.events().forEach(event -> verdict(event).ifPresent(snapshot::addReviews));
      if (!discussion.isThread()) {
        for (Note note : discussion.notes()) {
          snapshot.addConversation(
              comment(note, Source.Kind.CONVERSATION).commit(versions.headOf(note)).build());
        }
      } else if (!discussion.notes().isEmpty()) {
        snapshot.addThreads(thread(discussion));
      }
    }
    return snapshot;
  }

  private Optional<Comment> verdict(Note event) {
    return Optional.ofNullable(VERDICTS.get(event.body()))
        .map(state -> comment(event, Source.Kind.REVIEW).body("").reviewState(state).build())
        .filter(review -> review.author().kind() != Author.Kind.BOT);
  }

  private ReviewThread thread(Discussion discussion) {
    return ReviewThread.builder()
        .id(discussion.id())
        .resolution(discussion.resolution())
        .root(root(discussion.notes().get(0), discussion.position()))
        .replies(discussion.notes().stream().skip(1).map(this::reply).toList())
        .build();
  }

  private Comment reply(Note note) {
    return comment(note, Source.Kind.THREAD).commit(versions.headAt(note.createdAt())).build();
  }

  private Comment root(Note note, @Nullable Position position) {
    Comment.Builder root = comment(note, Source.Kind.THREAD);
    if (position == null) {
      return root.commit(versions.headOf(note)).build();
    }
    Position.Place place = position.place(pullRequest.headSha(), versions.headAt(note.createdAt()));
    return root.anchor(place.anchor()).commit(place.commit()).build();
  }

  private Comment.Builder comment(Note note, Source.Kind kind) {
    return note.toComment(pullRequest, kind)
        .byViewer(viewer != null && viewer.id().equals(note.author().id()));
  }

  /** The heads that a merge request has had. No note says which of them its author saw. */
  static final class Versions {
    private final TreeMap<Instant, String> headsByTime = new TreeMap<>();

    record Version(Instant createdAt, String head) {
      static Version of(ApiJson version) {
        return new Version(
            Objects.requireNonNullElse(version.get("created_at").instantOrNull(), Instant.MAX),
            version.get("head_commit_sha").text(""));
      }
    }

    Versions(List<Version> newestFirst) {
      newestFirst.forEach(version -> headsByTime.putIfAbsent(version.createdAt(), version.head()));
    }

    /** Returns the head at that time, or null if unknown. */
    @Nullable String headAt(Instant time) {
      Map.Entry<Instant, String> version = headsByTime.floorEntry(time);
      return version == null || version.getValue().isEmpty() ? null : version.getValue();
    }

    /**
     * Returns the head that a plain note speaks of; null if it may have been rewritten for a later
     * one.
     */
    @Nullable String headOf(Note note) {
      String head = headAt(note.createdAt());
      return Objects.equals(head, headAt(note.updatedAt())) ? head : null;
    }
  }
}
