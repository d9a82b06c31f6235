package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.FindingOutcome;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Guesses what became of each finding of one pull request. It is for statistics alone. */
public final class FindingOutcomes {
  private final SnapshotIndex comments;
  private final boolean stillOpen;
  private final Reviewers reviewers;
  private final Documents documents;

  public FindingOutcomes(Snapshot snapshot, Reviewers reviewers, Documents documents) {
    comments = new SnapshotIndex(snapshot);
    stillOpen = snapshot.pullRequest().state() == PullRequest.Lifecycle.OPEN;
    this.reviewers = reviewers;
    this.documents = documents;
  }

  public FindingOutcome of(Finding finding) {
    if (finding.answer() == Answer.DISMISSED || finding.answer() == Answer.FIXED) {
      return finding.answer() == Answer.FIXED
          ? FindingOutcome.FIX_REPORTED
          : FindingOutcome.DISMISSED;
    }
    List<Move> reviewer = new ArrayList<>();
    List<ReplyReading> answers = new ArrayList<>();
    for (Comment reply :
        comments.thread(finding.source()).map(ReviewThread::replies).orElse(List.of())) {
      if (finding.answer() != null && !Marker.in(reply.body()).isEmpty()) {
        continue; // The recorded answer says what it meant.
      }
      Reviewer speaker = reviewers.of(reply);
      ReplyReading said = new ReplyReading(reply.body(), speaker, documents);
      if (reply.author().login().equalsIgnoreCase(finding.author())) {
        Optional.ofNullable(said.asReviewer()).ifPresent(reviewer::add);
      } else if (!speaker.isBot() || said.asAnswer() == Move.REPORT_WORK) {
        answers.add(said);
      }
    }
    boolean confirmed = reviewer.contains(Move.CONFIRM) || isMarkedAddressed(finding);
    boolean inCode =
        finding.has(Evidence.Kind.ALREADY_APPLIED) || finding.has(Evidence.Kind.LIKELY_FIXED);
    boolean deferred = finding.answer() == Answer.DEFERRED;
    boolean resolved = finding.state() == State.RESOLVED;

    if (answers.stream().anyMatch(answer -> answer.asAnswer() == Move.REPORT_WORK)) {
      return confirmed ? FindingOutcome.FIX_CONFIRMED : FindingOutcome.FIX_REPORTED;
    }
    // A bot marks its point as addressed when it accepts a refusal, too.
    if (reviewer.contains(Move.WITHDRAW)
        || (!deferred
            && answers.stream()
                .anyMatch(one -> declines(one, finding.outdated() || inCode, confirmed)))) {
      return FindingOutcome.DISMISSED;
    }
    if (confirmed || inCode) {
      return confirmed ? FindingOutcome.FIX_CONFIRMED : FindingOutcome.FIX_IN_CODE;
    }
    if (resolved && finding.outdated() && !deferred) {
      return FindingOutcome.FIX_ASSUMED;
    }
    boolean answered = finding.answer() != null && finding.answer() != Answer.REOPENED;
    boolean changedUnseen = finding.outdated() && !finding.wasChecked();
    if (resolved || changedUnseen || !answers.isEmpty() || answered) {
      return FindingOutcome.OTHER;
    }
    return stillOpen ? FindingOutcome.WAITING : FindingOutcome.IGNORED;
  }

  /** A bot edits its comment to say so, or ticks the entry in its summary. */
  private boolean isMarkedAddressed(Finding finding) {
    return !finding.byPerson()
        && comments
            .thread(finding.source())
            .map(
                thread ->
                    thread
                        .root()
                        .body()
                        .lines()
                        .map(String::strip)
                        .anyMatch(Boilerplate::isAddressedMark))
            .orElse(finding.state() == State.RESOLVED && !isWithdrawn(finding));
  }

  private boolean isWithdrawn(Finding finding) {
    return comments.comment(finding.source()).map(Comment::reviewState).orElse(null)
        == Comment.ReviewState.DISMISSED;
  }

  /**
   * Any words that are not understood count as a reason. So the more there is to show for a fix,
   * the more plainly they must refuse.
   */
  private static boolean declines(ReplyReading answer, boolean codeChanged, boolean confirmed) {
    return answer.asAnswer() == Move.EXPLAIN
        && (answer.hasAny(Cue.OBJECTS, Cue.DELIBERATE)
            || (!codeChanged && (!confirmed || answer.has(Cue.NEGATION))));
  }
}
