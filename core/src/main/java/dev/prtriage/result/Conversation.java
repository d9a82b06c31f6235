package dev.prtriage.result;

import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import java.util.List;

/** A thread's replies as single lines, not yet escaped for Markdown. */
final class Conversation {
  private Conversation() {}

  static String reviewersLastWord(Finding finding, PullRequest pull) {
    return "";
  }

  static List<String> latestReplies(Finding finding) {
    return List.of();
  }
}
