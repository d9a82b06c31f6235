package dev.prtriage.internal.state;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the replies to one finding, oldest first. */
final class Exchange {

  private final ReviewThread thread;
  private final String pullRequestAuthor;
  private final Reviewers reviewers;
  private final Set<String> answerers = new HashSet<>();
  private final Set<String> supersededDigests = new HashSet<>();

  private Finding finding;
  private String reviewer;
  private State state = State.NEW;
  private @Nullable Answer recorded;
  private boolean lastAnswerIsOurs;
  private boolean promised;
  private boolean objectedToOurs;
  private @Nullable Instant lastObjection;

  Exchange(Finding finding, ReviewThread thread, String pullRequestAuthor, Reviewers reviewers) {
    this.finding = finding;
    this.thread = thread;
    this.reviewers = reviewers;
    this.pullRequestAuthor = pullRequestAuthor.toLowerCase(Locale.ROOT);
    reviewer = loginOf(thread.root());
    answerers.add(this.pullRequestAuthor);
  }

  /** Takes the next reply, with its markers if they are trusted. */
  void add(Comment reply, List<Marker> markers) {
    if (!markers.isEmpty()) {
      markers.stream()
          .filter(marker -> marker.finding().equals(finding.id()))
          .forEach(this::ourAnswer);
      return;
    }
    Reviewer speaker = reviewers.of(reply);
    Remark remark = new Remark(reply.body(), speaker);
    if (reviewer.equals(pullRequestAuthor) && remark.makesPoint()) {
      // In a thread that the author opened, whoever raises a point is the one to satisfy.
      reviewer = loginOf(reply);
    }
    if (loginOf(reply).equals(reviewer)) {
      fromReviewer(reply, remark.stance());
    } else if (speaker.isBot() && !answerers.contains(loginOf(reply))) {
      fromOtherBot(reply, remark);
    } else {
      fromOthers(reply, remark);
    }
  }

  Finding outcome() {
    return finding.toBuilder().state(isClosed() ? State.RESOLVED : state).answer(recorded).build();
  }

  private boolean isClosed() {
    if (thread.resolution() == ReviewThread.Resolution.RESOLVED) {
      // We resolve right after replying, so an objection to our reply lands in a resolved thread.
      return !objectedToOurs;
    }
    if (thread.id().isEmpty() && state == State.PENDING && lastAnswerIsOurs) {
      // There is nothing to resolve, so the recorded decision closes it.
      return recorded == Answer.FIXED || recorded == Answer.DISMISSED;
    }
    Instant markedAt = thread.root().editedAt();
    return finding.state() == State.RESOLVED
        && (lastObjection == null || (markedAt != null && markedAt.isAfter(lastObjection)));
  }

  private void ourAnswer(Marker marker) {
    recorded = marker.answer();
    lastAnswerIsOurs = true;
    answered(recorded == Answer.DEFERRED);
    if (supersededDigests.contains(marker.seen())) {
      // It was planned before an objection that slipped in just ahead of it.
      state = State.REJECTED;
      objectedToOurs = true;
    }
  }

  private void fromReviewer(Comment reply, Stance stance) {
    if (stance == Stance.SETTLES || (stance == Stance.AGREES && state != State.NEW && !promised)) {
      state = State.RESOLVED;
      objectedToOurs = false;
      lastObjection = null;
    } else if (stance == Stance.OBJECTS || stance == Stance.UNCLEAR) {
      objection(reply, stance);
    }
  }

  /**
   * A coding agent may answer, and a second review bot may object; neither can settle the point.
   */
  private void fromOtherBot(Comment reply, Remark remark) {
    if (remark.stance() == Stance.SETTLES) {
      theirAnswer(remark);
    } else if (remark.stance() == Stance.OBJECTS) {
      objection(reply, Stance.OBJECTS);
    }
  }

  private void fromOthers(Comment reply, Remark remark) {
    Stance stance = remark.stance();
    boolean answerer = answerers.contains(loginOf(reply));
    if (remark.presses() && (!answerer || (lastAnswerIsOurs && state == State.PENDING))) {
      objection(reply, Stance.OBJECTS);
    } else if (answerer || state == State.NEW || stance == Stance.SETTLES) {
      answerers.add(loginOf(reply));
      if (stance == Stance.OBJECTS) {
        note(reply);
      }
      theirAnswer(remark);
    } else if (stance == Stance.OBJECTS || stance == Stance.UNCLEAR) {
      objection(reply, stance);
    }
  }

  private void theirAnswer(Remark remark) {
    lastAnswerIsOurs = false;
    answered(remark.promises());
  }

  private void answered(boolean withPromise) {
    promised = withPromise;
    objectedToOurs = false;
    if (state != State.RESOLVED) {
      state = State.PENDING;
    }
  }

  private void objection(Comment reply, Stance stance) {
    note(reply);
    objectedToOurs |= lastAnswerIsOurs && stance == Stance.OBJECTS;
    lastObjection = reply.createdAt();
    if (state != State.NEW) {
      state = State.REJECTED;
    }
  }

  private void note(Comment reply) {
    supersededDigests.add(Marker.digestOf(finding));
    finding =
        finding.toBuilder()
            .fingerprint(Hashes.hex(16, finding.fingerprint(), reply.id(), reply.body()))
            .build();
  }

  private static String loginOf(Comment comment) {
    return comment.author().login().toLowerCase(Locale.ROOT);
  }
}
