package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.NewerSuggestion;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.RecordedAnswers.Recorded;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the replies to one finding, oldest first, and makes a {@link Move} of each. */
final class ReplyChain {
  /**
   * How our own fix or dismissal stands. We resolve right after replying, so whatever is said to it
   * lands in a resolved thread.
   */
  private enum Closure {
    NONE,
    STANDS,
    CONTESTED,
    /**
     * A command took it back. That cannot reopen the thread, so the forge's word no longer counts.
     */
    REOPENED
  }

  /** What the reviewer's friendly words would be about. */
  private enum LastAnswer {
    EMPTY,
    WORK_OR_REASON,
    TO_ANOTHER_FINDING
  }

  private final Finding finding;
  private final ReviewThread thread;
  private final String pullRequestAuthor;
  private final Reviewers reviewers;
  private final Documents documents;
  private final ReplyDigests digests;
  private final @Nullable NewerSuggestion newer;
  private final Set<String> answerers = new HashSet<>();

  /** Whom an acceptance may address: the author, and whoever has answered. */
  private final Set<String> addressees = new HashSet<>();

  private String reviewer;
  private Phase phase = Phase.UNANSWERED;
  private Closure closure = Closure.NONE;
  private LastAnswer lastAnswer = LastAnswer.EMPTY;
  private @Nullable Answer recorded;
  private boolean closedByCommand;
  private @Nullable Instant lastObjection;

  ReplyChain(
      Finding finding,
      ReviewThread thread,
      String pullRequestAuthor,
      Reviewers reviewers,
      Documents documents) {
    this.finding = finding;
    this.thread = thread;
    this.reviewers = reviewers;
    this.documents = documents;
    this.pullRequestAuthor = pullRequestAuthor.toLowerCase(Locale.ROOT);
    digests = new ReplyDigests(finding);
    newer = NewerSuggestion.in(thread).orElse(null);
    reviewer = loginOf(thread.root());
    answerers.add(this.pullRequestAuthor);
    addressees.add(this.pullRequestAuthor);
  }

  /** Takes a reply of ours, and all the recorded answers to this finding. */
  void addOurs(Comment reply, List<Recorded> answers) {
    lastAnswer = LastAnswer.TO_ANOTHER_FINDING;
    for (Recorded one : answers.stream().filter(any -> any.comment().equals(reply)).toList()) {
      record(reply, one.answer());
      if (recorded != Answer.REOPENED && digests.wasOvertaken(one.marker(), reply.createdAt())) {
        phase = phase.after(Move.COMMENT);
        contest();
      }
    }
  }

  /** Takes a command that counts, wherever it was written. */
  void addCommand(Recorded command) {
    record(command.comment(), command.answer());
    closedByCommand = command.answer().resolves();
    if (recorded == Answer.REOPENED) {
      closure = Closure.REOPENED;
    } else {
      digests.restart(command.comment());
    }
  }

  private void record(Comment reply, Answer answer) {
    recorded = answer;
    if (answer == Answer.REOPENED) {
      digests.restart(reply);
      phase = Phase.UNANSWERED;
      closure = Closure.NONE;
      closedByCommand = false;
      lastAnswer = LastAnswer.EMPTY;
      lastObjection = reply.createdAt();
    } else if (answer.resolves()) {
      closure = Closure.STANDS;
      answer(reply, Move.REPORT_WORK);
    } else {
      answer(reply, answer == Answer.DEFERRED ? Move.STALL : read(reply).asAnswer());
    }
  }

  /** Takes anyone else's reply. */
  void add(Comment reply) {
    digests.add(reply);
    ReplyReading said = read(reply);
    if (reviewer.equals(pullRequestAuthor) && said.makesPoint()) {
      // In a thread that the author opened, whoever raises a point is the one to satisfy.
      reviewer = loginOf(reply);
    }
    if (loginOf(reply).equals(reviewer)) {
      fromReviewer(reply, said);
    } else if (answerers.contains(loginOf(reply))) {
      fromAnswerer(reply, said);
    } else if (reviewers.of(reply).isBot()) {
      fromOtherBot(reply, said);
    } else {
      fromBystander(reply, said);
    }
  }

  /** Takes whether an acceptance closes a thread that the forge does not show as resolved. */
  Finding outcome(boolean wordsClose) {
    Finding outcome = digests.finding(finalState(wordsClose), recorded);
    return newer == null ? outcome : newer.applyTo(outcome, thread.root().anchor());
  }

  private State finalState(boolean wordsClose) {
    // A command writes nothing, so it stands in for resolving the thread.
    if (thread.resolution() == ReviewThread.Resolution.RESOLVED
        || (closedByCommand && wordsClose)) {
      if (phase.reopens()) {
        return State.REJECTED;
      }
      return closure == Closure.CONTESTED || closure == Closure.REOPENED
          ? phase.state
          : State.RESOLVED;
    }
    boolean answered = phase == Phase.WORKED || phase == Phase.EXPLAINED || phase == Phase.ACCEPTED;
    if (thread.id().isEmpty() && answered && closure == Closure.STANDS) {
      // There is nothing to resolve, so the recorded decision closes it.
      return State.RESOLVED;
    }
    if (phase == Phase.ACCEPTED || isMarkedAddressed()) {
      return wordsClose ? State.RESOLVED : State.PENDING;
    }
    return phase.state;
  }

  /** A bot edits its own comment to say so. */
  private boolean isMarkedAddressed() {
    Instant markedAt = thread.root().editedAt();
    return finding.state() == State.RESOLVED
        && (lastObjection == null || (markedAt != null && markedAt.isAfter(lastObjection)));
  }

  private void fromReviewer(Comment reply, ReplyReading said) {
    Move move = said.asReviewer();
    // A plan that approved the older code must not push the newer.
    if (newer != null && newer.reply().equals(reply) && !said.makesPoint()) {
      move = Move.COMMENT;
    }
    if (move == null) {
      return;
    }
    if (move == Move.COMMENT || said.makesPoint()) {
      object(reply, move, said.makesPoint());
    } else if (isAboutTheAnswer(reply, said, move) && phase.after(move) == Phase.ACCEPTED) {
      phase = Phase.ACCEPTED;
      lastObjection = null;
      endContest();
    }
  }

  /**
   * A bot confirms what it has seen in the code. A person's "This is fixed" may be the complaint
   * again, until someone has answered with work or a reason.
   */
  private boolean isAboutTheAnswer(Comment reply, ReplyReading said, Move move) {
    if (lastAnswer == LastAnswer.TO_ANOTHER_FINDING
        || (finding.byPerson() && (wasEditedAfter(reply) || strays(reply, said)))) {
      return false;
    }
    return move == Move.WITHDRAW
        || (move == Move.CONFIRM && !finding.byPerson())
        || (lastAnswer == LastAnswer.WORK_OR_REASON && !said.speaksPast(addressees));
  }

  private boolean wasEditedAfter(Comment reply) {
    Instant editedAt = thread.root().editedAt();
    return editedAt != null
        && editedAt.isAfter(Objects.requireNonNullElse(reply.editedAt(), reply.createdAt()));
  }

  /** "The test was fixed" accepts nothing in a thread that has not spoken of tests. */
  private boolean strays(Comment reply, ReplyReading said) {
    return said.acceptsOnlySideMatter()
        && !documents.of(finding).has(Cue.SIDE_MATTER)
        && thread.replies().stream()
            .takeWhile(earlier -> !earlier.equals(reply))
            .noneMatch(earlier -> documents.of(earlier.body()).has(Cue.SIDE_MATTER));
  }

  /** The author, or someone who has answered before, may take an answer back. */
  private void fromAnswerer(Comment reply, ReplyReading said) {
    boolean seemsOver = closure == Closure.STANDS || phase == Phase.ACCEPTED;
    boolean takesBack =
        said.presses()
            || said.has(Cue.RETRACTS)
            || (recorded == Answer.DISMISSED && said.concedes());
    if (seemsOver && takesBack && said.makesPoint()) {
      lastAnswer = LastAnswer.EMPTY;
      object(reply, Move.COMMENT, true);
    } else {
      theirAnswer(reply, said, said.objects());
    }
  }

  /** A coding agent may answer, and a second review bot may object. Neither settles the point. */
  private void fromOtherBot(Comment reply, ReplyReading said) {
    if (isMarked(reply) || said.asReviewer() == Move.CONFIRM) {
      theirAnswer(reply, said, false);
    } else if (said.objects()) {
      object(reply, Move.COMMENT, true);
    }
  }

  private void fromBystander(Comment reply, ReplyReading said) {
    boolean unanswered = phase.state == State.NEW;
    // Any person may answer a bot. Two people who review are only talking, unless one reports a
    // fix.
    boolean answers =
        said.asReviewer() == Move.CONFIRM
            || (unanswered && (!finding.byPerson() || isMarked(reply) || said.reportsOwnWork()));
    if (said.presses() || (unanswered && said.concedes())) {
      object(reply, Move.OPPOSE, true);
    } else if (answers) {
      answerers.add(loginOf(reply));
      // It may as well be an objection that the words do not show.
      theirAnswer(reply, said, said.makesPoint());
    } else if (said.makesPoint()) {
      object(reply, said.demands() ? Move.OPPOSE : Move.JOIN, true);
    }
  }

  private void theirAnswer(Comment reply, ReplyReading said, boolean outdatesPlans) {
    // An answer through another account's pr-triage must not be given a second time.
    if (outdatesPlans || isMarked(reply)) {
      digests.note(reply);
    }
    Move move = said.asAnswer();
    answer(reply, move);
    if (move == Move.REPORT_WORK) {
      endContest();
    }
  }

  private void answer(Comment reply, Move move) {
    addressees.add(loginOf(reply));
    // "I will mention it in the notes" takes nothing from a fix that stands.
    phase = phase.after(move == Move.PROMISE && closure == Closure.STANDS ? Move.STALL : move);
    lastAnswer =
        move == Move.EXPLAIN || move == Move.REPORT_WORK
            ? LastAnswer.WORK_OR_REASON
            : LastAnswer.EMPTY;
  }

  private void object(Comment reply, Move move, boolean contests) {
    digests.note(reply);
    lastObjection = reply.createdAt();
    phase = phase.after(move);
    if (contests) {
      contest();
    }
  }

  private void contest() {
    closure = closure == Closure.STANDS ? Closure.CONTESTED : closure;
  }

  private void endContest() {
    closure = closure == Closure.CONTESTED ? Closure.STANDS : closure;
  }

  private ReplyReading read(Comment reply) {
    return new ReplyReading(reply.body(), reviewers.of(reply), documents);
  }

  private static boolean isMarked(Comment reply) {
    return !Marker.in(reply.body()).isEmpty();
  }

  private static String loginOf(Comment comment) {
    return comment.author().login().toLowerCase(Locale.ROOT);
  }
}
