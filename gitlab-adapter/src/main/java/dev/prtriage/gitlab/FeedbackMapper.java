package dev.prtriage.gitlab;

import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts a merge request's discussions into threads and conversation. GitLab has no reviews. */
record FeedbackMapper(PullRequest pullRequest, Versions versions, @Nullable Account viewer) {
  Snapshot.Builder toSnapshot(List<Discussion> discussions) {
    Snapshot.Builder snapshot =
        Snapshot.builder()
            .pullRequest(pullRequest)
            .viewer(viewer == null ? null : viewer.username());
    for (Discussion discussion : discussions) {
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
}
