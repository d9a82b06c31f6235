package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.marker.RecordedAnswers;
import dev.prtriage.internal.marker.RecordedAnswers.Recorded;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.State;
import dev.prtriage.parser.Block;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** Follows what was said after each finding of one snapshot: replies, markers and commands. */
final class Exchanges {
  private final String author;
  private final SnapshotIndex index;
  private final Reviewers reviewers;
  private final Documents documents;
  private final OwnComments own;
  private final RecordedAnswers answers;
  private final LaterApprovals approvals;

  Exchanges(
      Snapshot snapshot,
      Reviewers reviewers,
      Documents documents,
      OwnComments own,
      RecordedAnswers answers) {
    this.reviewers = reviewers;
    this.documents = documents;
    this.own = own;
    this.answers = answers;
    author = snapshot.pullRequest().author();
    index = new SnapshotIndex(snapshot);
    approvals = new LaterApprovals(snapshot, documents);
  }

  /** Returns the finding with its state, given the commands that count for it. */
  Finding follow(Finding finding, List<Recorded> commands, boolean wordsClose) {
    ReviewThread thread = index.thread(finding.source()).orElse(null);
    if (thread == null) {
      return answers.withMistake(withoutThread(finding, commands));
    }
    ReplyChain chain = new ReplyChain(finding, thread, author, reviewers, documents);
    Queue<Recorded> due = new ArrayDeque<>(commands);
    List<Reply> shown = new ArrayList<>();
    for (Comment reply : thread.replies()) {
      // A command comes before the rest of its own reply, which may contest it.
      while (!due.isEmpty() && !due.element().comment().createdAt().isAfter(reply.createdAt())) {
        chain.addCommand(due.remove());
      }
      if (own.isOurs(reply)) {
        chain.addOurs(reply, answers.to(finding));
      }
      Optional.ofNullable(own.feedbackIn(reply)).ifPresent(chain::add);
      shown.add(new Reply(reply.author().login(), visibleText(reply)));
    }
    due.forEach(chain::addCommand);
    return answers.withMistake(chain.outcome(wordsClose).toBuilder().replies(shown).build());
  }

  /** Drops hidden comments, a bot's footer, and the folds in which it keeps its notes. */
  private String visibleText(Comment reply) {
    boolean byBot = reviewers.of(reply).isBot();
    if (!byBot && !CodeSpans.mask(reply.body()).contains("<!--")) {
      return reply.body().replace("\r\n", "\n").strip();
    }
    List<Block> all = documents.of(reply.body()).blocks();
    String said = write(all.stream().filter(one -> !byBot || !one.is(Block.Kind.DETAILS)).toList());
    int lastLine = said.lastIndexOf('\n');
    if (byBot && lastLine > 0 && Boilerplate.isFooter(said.substring(lastLine + 1))) {
      return said.substring(0, lastLine).strip();
    }
    return said.isEmpty() ? write(all) : said;
  }

  private static String write(List<Block> blocks) {
    StringBuilder text = new StringBuilder();
    boolean afterItem = false;
    for (Block block : blocks) {
      if (!block.is(Block.Kind.HIDDEN)) {
        text.append(afterItem && block.is(Block.Kind.ITEM) ? "\n" : "\n\n").append(block);
        afterItem = block.is(Block.Kind.ITEM);
      }
    }
    return text.toString().strip();
  }

  /** A recorded decision closes the finding, until its point is edited or it is opened again. */
  private Finding withoutThread(Finding finding, List<Recorded> commands) {
    List<Recorded> all = new ArrayList<>(answers.to(finding));
    all.addAll(commands);
    all.sort(Comparator.comparing(Recorded::comment, SnapshotIndex.OLDEST_FIRST));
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
    Comment point = index.comment(finding.source()).orElse(null);
    if (point != null && approvals.settle(point, finding.byPerson(), reopened)) {
      state = State.RESOLVED;
    }
    Answer answer = standing != null || all.isEmpty() ? standing : all.get(all.size() - 1).answer();
    return digests.finding(state, answer);
  }
}
