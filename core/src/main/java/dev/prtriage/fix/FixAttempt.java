package dev.prtriage.fix;

import java.util.Objects;

/** What a {@link Fixer} says of its work. The files themselves show what it changed. */
public final class FixAttempt {
  private final boolean edited;
  private final String detail;

  private FixAttempt(boolean edited, String detail) {
    this.edited = edited;
    this.detail = Objects.requireNonNull(detail, "detail");
  }

  /**
   * Says that the files were edited. The note, which may be "", goes into the commit and the reply.
   */
  public static FixAttempt edited(String note) {
    return new FixAttempt(true, note);
  }

  /** Says that this fixer leaves the task alone. The reason goes into the receipt. */
  public static FixAttempt declined(String reason) {
    return new FixAttempt(false, reason);
  }

  /** Returns whether the files were edited. */
  public boolean isEdited() {
    return edited;
  }

  /** Returns the note or the reason. */
  public String detail() {
    return detail;
  }

  @Override
  public String toString() {
    return (edited ? "edited: " : "declined: ") + detail;
  }
}
