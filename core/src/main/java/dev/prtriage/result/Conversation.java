package dev.prtriage.result;

import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Reply;
import dev.prtriage.model.State;
import java.util.ArrayList;
import java.util.List;

/** A thread's replies as single lines, not yet escaped for Markdown. */
final class Conversation {
  private static final int LATEST = 3;
  private static final int LAST_WORD_LENGTH = 200;
  private static final int REPLY_LENGTH = 300;

  private Conversation() {}

  /**
   * Returns the last reply if it is the reviewer's or upholds the finding. Where others discussed a
   * suggestion, it returns the latest replies, as whoever applies it must know of an objection.
   */
  static List<String> lastWords(Finding finding, PullRequest pull) {
    List<Reply> replies = finding.replies();
    if (replies.isEmpty() || isDebated(finding)) {
      return latestReplies(finding);
    }
    Reply last = replies.get(replies.size() - 1);
    boolean upholds = finding.state() == State.REJECTED && !isBy(last, pull.author());
    return upholds || isBy(last, finding.author())
        ? List.of(line(last, finding, LAST_WORD_LENGTH))
        : List.of();
  }

  private static boolean isDebated(Finding finding) {
    return finding.suggestion() != null
        && (finding.action() == Action.FIX || finding.action() == Action.ASK)
        && finding.replies().stream().anyMatch(reply -> !isBy(reply, finding.author()));
  }

  /** Returns the last few replies, after a line that counts the earlier ones. */
  static List<String> latestReplies(Finding finding) {
    List<String> lines = new ArrayList<>();
    int earlier = Math.max(0, finding.replies().size() - LATEST);
    if (earlier > 0) {
      lines.add("(" + earlier + " earlier)");
    }
    finding.replies().stream()
        .skip(earlier)
        .forEach(one -> lines.add(line(one, finding, REPLY_LENGTH)));
    return lines;
  }

  private static boolean isBy(Reply reply, String login) {
    return Logins.bare(reply.author()).equalsIgnoreCase(Logins.bare(login));
  }

  private static String line(Reply reply, Finding finding, int max) {
    boolean objects =
        finding.state() == State.REJECTED
            && (isBy(reply, finding.author())
                || reply.equals(finding.replies().get(finding.replies().size() - 1)));
    String own = objects ? BodySummary.fromObjection(reply, max) : BodySummary.of(reply, max);
    return PlainText.oneLine(reply.author())
        + ": "
        + (own.isEmpty() ? PlainText.oneLine(reply.body(), max) : own);
  }
}
