package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the replies to one finding, oldest first. */
final class ReplyChain {
  private static final Duration LONGEST_APPLY = Duration.ofHours(1);

  private final ReviewThread thread;
  private final String pullRequestAuthor;
  private final Reviewers reviewers;
  private final Set<String> answerers = new HashSet<>();

  /** Whom an acceptance may address: the author, and whoever has answered. */
  private final Set<String> addressees = new HashSet<>();

  private final Subject subject = new Subject();
  private final Set<String> supersededDigests = new HashSet<>();

  private final Set<String> rawDigests = new HashSet<>();
  private Finding finding;
  private String reviewer;
  private State state = State.NEW;
  private @Nullable Answer recorded;
  private @Nullable Instant lastObjection;
  private Instant lastNoted = Instant.EPOCH;
  private Closure closure = Closure.NONE;

  /** The last answer was not the last word, so agreeing with it settles nothing. */
  private boolean interim;

  /** The last answer was ours to another finding of the thread, and so is what follows it. */
  private boolean aboutAnother;

  /** The last word is an objection. It may have come after the thread was resolved. */
  private boolean disputed;

  private boolean wasAnswered;

  /** The last answer told of work that is done, so that thanks are for that work. */
  private boolean workReported;

  /** Since the last answer, someone else has made a point, with which the reviewer may agree. */
  private boolean joined;

  /** That point was an objection, which the reviewer's content does not answer. */
  private boolean opposed;

  ReplyChain(Finding finding, ReviewThread thread, String pullRequestAuthor, Reviewers reviewers) {
    this.finding = finding;
    this.thread = thread;
    this.reviewers = reviewers;
    this.pullRequestAuthor = pullRequestAuthor.toLowerCase(Locale.ROOT);
    reviewer = loginOf(thread.root());
    answerers.add(this.pullRequestAuthor);
    addressees.add(this.pullRequestAuthor);
    subject.add(finding.title() + "\n" + finding.body());
  }

  /** Takes a reply of ours, by those of its markers that name this finding. */
  void addOurs(Comment reply, List<Marker> markers) {
    aboutAnother = true;
    addressees.add(loginOf(reply));
    subject.add(reply.body());
    for (Marker marker : markers) {
      ourAnswer(marker, reply.createdAt());
      if (marker.answer() == Answer.REPLIED
          && state == State.PENDING
          && closure == Closure.NONE
          && new Remark(reply.body(), reviewers.of(reply)).promises()) {
        state = State.NEW;
      }
    }
  }

  /** Takes anyone else's reply. */
  void add(Comment reply) {
    rawDigests.add(Marker.rawDigestOf(finding));
    String raw = Hashes.hex(16, finding.rawFingerprint(), reply.id(), reply.body());
    finding = finding.toBuilder().rawFingerprint(raw).build();
    Reviewer speaker = reviewers.of(reply);
    Remark remark = new Remark(reply.body(), speaker);
    if (reviewer.equals(pullRequestAuthor) && remark.makesPoint()) {
      // In a thread that the author opened, whoever raises a point is the one to satisfy.
      reviewer = loginOf(reply);
    }
    if (loginOf(reply).equals(reviewer)) {
      fromReviewer(reply, remark);
    } else if (answerers.contains(loginOf(reply))) {
      fromAnswerer(reply, remark);
    } else if (speaker.isBot()) {
      fromOtherBot(reply, remark);
    } else {
      fromBystander(reply, remark);
    }
    subject.add(reply.body());
  }

  /** Takes whether an acceptance closes a thread that the forge does not show as resolved. */
  Finding outcome(boolean wordsClose) {
    return finding.toBuilder().state(finalState(wordsClose)).answer(recorded).build();
  }

  private State finalState(boolean wordsClose) {
    if (thread.resolution() == ReviewThread.Resolution.RESOLVED) {
      return disputed ? State.REJECTED : closure == Closure.CONTESTED ? state : State.RESOLVED;
    }
    boolean answered = state == State.PENDING || state == State.RESOLVED;
    if (thread.id().isEmpty() && answered && closure == Closure.STANDS && !interim) {
      // There is nothing to resolve, so the recorded decision closes it.
      return State.RESOLVED;
    }
    if (state == State.RESOLVED || isMarkedAddressed()) {
      return wordsClose ? State.RESOLVED : State.PENDING;
    }
    return state;
  }

  /** A bot edits its own comment to say so. */
  private boolean isMarkedAddressed() {
    Instant markedAt = thread.root().editedAt();
    return finding.state() == State.RESOLVED
        && (lastObjection == null || (markedAt != null && markedAt.isAfter(lastObjection)));
  }

  private void ourAnswer(Marker marker, Instant postedAt) {
    recorded = marker.answer();
    answered(recorded == Answer.DEFERRED);
    workReported = true;
    if (recorded == Answer.FIXED || recorded == Answer.DISMISSED) {
      closure = Closure.STANDS;
    }
    // A marker of 0.1.0 may lack a reply in its digest only because that release read it otherwise.
    boolean mayHaveCrossed =
        !marker.raw().isEmpty() || postedAt.isBefore(lastNoted.plus(LONGEST_APPLY));
    if (mayHaveCrossed
        && (supersededDigests.contains(marker.seen())
            || supersededDigests.contains(marker.raw()))) {
      // It was planned before an objection that slipped in just ahead of it.
      state = State.REJECTED;
      contest();
    }
  }

  private void fromReviewer(Comment reply, Remark remark) {
    Stance stance = remark.stance();
    if (stance == Stance.OBJECTS || stance == Stance.UNCLEAR) {
      boolean objects =
          remark.presses() || ((stance == Stance.OBJECTS || remark.doubts()) && wasAnswered);
      disputed = (disputed || objects) && !remark.endsInAgreement();
      objection(reply, remark.makesPoint());
    } else if (accepts(remark) && !wasEditedAfter(reply)) {
      state = State.RESOLVED;
      lastObjection = null;
      disputed = false;
      endContest();
    }
  }

  /** A person may add to their point after accepting. A bot edits it to say that it is done. */
  private boolean wasEditedAfter(Comment reply) {
    Instant editedAt = thread.root().editedAt();
    Instant acceptedAt = Objects.requireNonNullElse(reply.editedAt(), reply.createdAt());
    return finding.byPerson() && editedAt != null && editedAt.isAfter(acceptedAt);
  }

  /** Friendly words close the finding only if they are about its answer. */
  private boolean accepts(Remark remark) {
    if (aboutAnother || (finding.byPerson() && remark.strays(subject))) {
      return false;
    }
    if (remark.stance() == Stance.SETTLES) {
      return !opposed || remark.withdraws();
    }
    return remark.stance() == Stance.AGREES
        && state != State.NEW
        && !interim
        && !joined
        && !remark.speaksPast(addressees)
        && (!remark.onlyThanks() || (state == State.PENDING && workReported));
  }

  /** The author, or someone who has answered before, may take an answer back. */
  private void fromAnswerer(Comment reply, Remark remark) {
    boolean seemsOver = closure == Closure.STANDS || state == State.RESOLVED;
    boolean takesBack =
        remark.presses()
            || remark.hasSecondThoughts()
            || (recorded == Answer.DISMISSED && remark.concedes());
    if (seemsOver && takesBack && remark.makesPoint()) {
      objection(reply, true);
      return;
    }
    // An answer through another account's pr-triage must not be given a second time.
    if (remark.stance() == Stance.OBJECTS || isMarked(reply)) {
      note(reply);
    }
    theirAnswer(reply, remark);
  }

  /**
   * A coding agent may answer, and a second review bot may object; neither can settle the point.
   */
  private void fromOtherBot(Comment reply, Remark remark) {
    if (isMarked(reply)) {
      note(reply);
      theirAnswer(reply, remark);
    } else if (remark.stance() == Stance.SETTLES) {
      theirAnswer(reply, remark);
    } else if (remark.stance() == Stance.OBJECTS) {
      objection(reply, true);
    }
  }

  private void fromBystander(Comment reply, Remark remark) {
    if (remark.presses() || (state == State.NEW && remark.concedes())) {
      disputed |= remark.presses() && wasAnswered;
      thirdVoice(reply, true);
    } else if (answersForAuthor(reply, remark)) {
      answerers.add(loginOf(reply));
      // It may as well be an objection that the words do not show.
      if (remark.makesPoint() || isMarked(reply)) {
        note(reply);
      }
      theirAnswer(reply, remark);
    } else if (remark.makesPoint()) {
      disputed |= remark.demands() && wasAnswered;
      thirdVoice(reply, remark.demands());
    }
  }

  private void thirdVoice(Comment reply, boolean objects) {
    joined = true;
    opposed |= objects;
    objection(reply, true);
  }

  /**
   * Any person may answer a bot. Two people who review are only talking, unless one reports a fix.
   */
  private boolean answersForAuthor(Comment reply, Remark remark) {
    return remark.stance() == Stance.SETTLES
        || (state == State.NEW
            && (!finding.byPerson() || isMarked(reply) || remark.reportsOwnFix()));
  }

  private void theirAnswer(Comment reply, Remark remark) {
    addressees.add(loginOf(reply));
    if (remark.promises() && closure != Closure.STANDS) {
      // The move stays with the author, or returns there.
      state = state == State.REJECTED ? State.REJECTED : State.NEW;
      interim = true;
      wasAnswered = true;
      return;
    }
    workReported = remark.tellsOfWork() || (workReported && state == State.PENDING);
    answered(remark.isInterim());
    if (remark.reportsFix()) {
      endContest();
    }
  }

  private void answered(boolean isInterim) {
    interim = isInterim;
    aboutAnother = false;
    joined = false;
    opposed = false;
    disputed = false;
    wasAnswered = true;
    if (state != State.RESOLVED) {
      state = State.PENDING;
    }
  }

  private void objection(Comment reply, boolean reopens) {
    note(reply);
    lastObjection = reply.createdAt();
    if (state != State.NEW) {
      state = State.REJECTED;
    }
    if (reopens) {
      contest();
    }
  }

  private void contest() {
    if (closure == Closure.STANDS) {
      closure = Closure.CONTESTED;
    }
  }

  private void endContest() {
    if (closure == Closure.CONTESTED) {
      closure = Closure.STANDS;
    }
  }

  /** Makes every plan that has not seen this reply stale. */
  private void note(Comment reply) {
    lastNoted = reply.createdAt();
    supersededDigests.add(Marker.digestOf(finding));
    supersededDigests.addAll(rawDigests);
    finding =
        finding.toBuilder()
            .fingerprint(Hashes.hex(16, finding.fingerprint(), reply.id(), reply.body()))
            .build();
  }

  private static boolean isMarked(Comment reply) {
    return !Marker.in(reply.body()).isEmpty();
  }

  private static String loginOf(Comment comment) {
    return comment.author().login().toLowerCase(Locale.ROOT);
  }

  /**
   * How our own fix or dismissal stands. We resolve right after replying, so an objection to it
   * lands in a resolved thread.
   */
  private enum Closure {
    NONE,
    STANDS,
    CONTESTED
  }
}
