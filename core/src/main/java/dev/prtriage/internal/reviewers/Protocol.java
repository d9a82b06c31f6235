package dev.prtriage.internal.reviewers;

import java.util.List;

/**
 * How to talk to a reviewer, and how it answers.
 *
 * @param trigger how to ask for a new review
 * @param triggerText the command to post, or the login to request; "" for a push
 * @param ignoresBots whether it silently ignores a command that a bot account posts
 * @param checkNames the checks or commit statuses that run while it reviews a head
 * @param signalsByReaction whether it puts "eyes" on the pull request while at work, and "+1" when
 *     it found nothing
 * @param wantsThumb whether it learns from a thumb on its comment, given before the reply
 * @param acceptMarkers text in its thread reply that accepts a fix
 * @param withdrawMarkers text in its thread reply that takes the finding back
 */
public record Protocol(
    Trigger trigger,
    String triggerText,
    boolean ignoresBots,
    List<String> checkNames,
    boolean signalsByReaction,
    boolean wantsThumb,
    List<String> acceptMarkers,
    List<String> withdrawMarkers) {

  /** A way to ask for a new review. */
  public enum Trigger {
    /** Post {@code triggerText} in the conversation. */
    COMMAND,
    /** Request {@code triggerText} as a reviewer. */
    REQUEST,
    /** It cannot be asked; it reviews each push. */
    PUSH
  }

  public boolean acceptsFix(String reply) {
    return acceptMarkers.stream().anyMatch(reply::contains);
  }

  public boolean withdraws(String reply) {
    return withdrawMarkers.stream().anyMatch(reply::contains);
  }
}
