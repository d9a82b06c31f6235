package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.RecordedAnswers;
import dev.prtriage.internal.marker.RecordedAnswers.Recorded;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.ParsedFeedback;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;

/** Follows what was said after each finding of one snapshot: replies, markers and commands. */
final class Exchanges {
  private final Snapshot snapshot;
  private final List<Finding> findings;
  private final Documents documents;
  private final Reviewers reviewers;
  private final Trust trust;
  private final Commands commands;
  private final RecordedAnswers answers;
  private final LaterApprovals approvals;

  Exchanges(
      Snapshot snapshot,
      ParsedFeedback parsed,
      Reviewers reviewers,
      Trust trust,
      Commands commands) {
    this.snapshot = snapshot;
    this.reviewers = reviewers;
    this.trust = trust;
    this.commands = commands;
    findings = parsed.findings();
    documents = parsed.documents();
    answers = new RecordedAnswers(findings, snapshot, trust);
    approvals = new LaterApprovals(snapshot, documents);
  }

  /** Returns the findings, each with its state. */
  List<Finding> findings(boolean wordsClose) {
    SnapshotIndex index = new SnapshotIndex(snapshot);
    return findings.stream()
        .map(
            finding ->
                index
                    .thread(finding.source())
                    .map(thread -> inThread(finding, thread, wordsClose))
                    .orElseGet(() -> withoutThread(finding)))
        .map(answers::withMistake)
        .toList();
  }

  private Finding inThread(Finding finding, ReviewThread thread, boolean wordsClose) {
    ReplyChain chain =
        new ReplyChain(finding, thread, snapshot.pullRequest().author(), reviewers, documents);
    Queue<Recorded> due = new ArrayDeque<>(commands.to(finding));
    for (Comment reply : thread.replies()) {
      // A command comes before the rest of its own reply, which may contest it.
      while (!due.isEmpty() && !due.element().comment().createdAt().isAfter(reply.createdAt())) {
        chain.addCommand(due.remove());
      }
      if (!trust.markersIn(reply, snapshot).isEmpty()) {
        chain.addOurs(
            reply,
            answers.to(finding).stream().filter(one -> one.comment().equals(reply)).toList());
      } else if (!commands.isAllCommands(reply)) {
        chain.add(commands.restOf(reply));
      }
    }
    due.forEach(chain::addCommand);
    return chain.outcome(wordsClose).toBuilder()
        .replies(thread.replies().stream().map(this::shown).toList())
        .build();
  }

  private Reply shown(Comment reply) {
    return new Reply(
        reply.author().login(), ReplyText.visible(reply.body(), reviewers.of(reply).isBot()));
  }

  /** A recorded decision closes the finding, until its point is edited or it is opened again. */
  private Finding withoutThread(Finding finding) {
    List<Recorded> all =
        Stream.concat(answers.to(finding).stream(), commands.to(finding).stream())
            .sorted(Comparator.comparing(Recorded::comment, SnapshotIndex.OLDEST_FIRST))
            .toList();
    ReplyDigests digests = new ReplyDigests(finding);
    State state = finding.state();
    Answer standing = null;
    Instant reopened = Instant.EPOCH;
    for (Recorded one : all) {
      if (one.answer() == Answer.REOPENED) {
        digests.restart(one.comment());
        reopened = one.comment().createdAt();
        state = State.NEW;
        standing = Answer.REOPENED;
      } else if (answers.stands(one, digests.finding())) {
        // A later remark does not take back a decision on the same point.
        boolean remark = one.answer() == Answer.REPLIED;
        state = remark && state != State.RESOLVED ? State.PENDING : State.RESOLVED;
        standing = remark && standing != null ? standing : one.answer();
      }
    }
    if (approvals.settle(finding, reopened)) {
      state = State.RESOLVED;
    }
    if (all.isEmpty() && state == finding.state()) {
      return finding;
    }
    Answer answer = standing != null || all.isEmpty() ? standing : all.get(all.size() - 1).answer();
    return digests.finding(state, answer);
  }
}
