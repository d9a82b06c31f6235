package dev.prtriage.internal.reviewers;

import java.util.List;

/** How to talk to a reviewer, and how it answers. */
public final class Protocol {
  /** A way to ask for a new review. */
  public enum Trigger {
    /** Post {@code triggerText} in the conversation. */
    COMMAND,
    /** Request {@code triggerText} as a reviewer. */
    REQUEST,
    /** It cannot be asked; it reviews each push. */
    PUSH
  }

  private final Settings settings;
  private final String requested;

  /** Takes a person's login, or "" for a bot. */
  Protocol(Settings settings, String person) {
    this.settings = settings;
    this.requested = person.isEmpty() ? settings.one(Key.REQUEST) : person;
  }

  public Trigger trigger() {
    if (settings.has(Key.COMMAND)) {
      return Trigger.COMMAND;
    }
    return requested.isEmpty() ? Trigger.PUSH : Trigger.REQUEST;
  }

  /** Returns the command to post, or the login to request; "" for a push. */
  public String triggerText() {
    return settings.has(Key.COMMAND) ? settings.one(Key.COMMAND) : requested;
  }

  /** Returns whether it answers each request. Others say nothing when they find nothing. */
  public boolean alwaysAnswers() {
    return settings.flag(Key.ALWAYS_ANSWERS, false);
  }

  /** Returns whether it silently ignores a command that a bot account posts. */
  public boolean ignoresBots() {
    return settings.flag(Key.IGNORES_BOTS, false);
  }

  /** Returns the checks or commit statuses that run while it reviews a head. */
  public List<String> checkNames() {
    return settings.all(Key.CHECK);
  }

  /** Returns whether it puts "eyes" on the description at work, and "+1" if it found nothing. */
  public boolean signalsByReaction() {
    return settings.flag(Key.REACTS, false);
  }

  /** Returns whether it learns from a thumb on its comment, given before the reply. */
  public boolean wantsThumb() {
    return settings.flag(Key.WANTS_THUMB, false);
  }

  public boolean acceptsFix(String reply) {
    return settings.all(Key.ACCEPTS).stream().anyMatch(reply::contains);
  }

  public boolean withdraws(String reply) {
    return settings.all(Key.WITHDRAWS).stream().anyMatch(reply::contains);
  }
}
