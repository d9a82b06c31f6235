package dev.prtriage.fix;

import java.util.Objects;

/** What a {@link Fixer} says of its work. The files themselves show what it changed. */
public final class FixAttempt {
  private final boolean edited;
  private final String detail;
  private final String tradeOffs;

  private FixAttempt(boolean edited, String detail, String tradeOffs) {
    this.tradeOffs = Objects.requireNonNull(tradeOffs, "tradeOffs");
    this.edited = edited;
    this.detail = Objects.requireNonNull(detail, "detail");
  }

  /**
   * Says that the files were edited. The note, which may be "", goes into the commit and the reply.
   */
  public static FixAttempt edited(String note) {
    return new FixAttempt(true, note, "");
  }

  /** Says that this fixer leaves the task alone. The reason goes into the receipt. */
  public static FixAttempt declined(String reason) {
    return new FixAttempt(false, reason, "");
  }

  /**
   * Adds a Markdown table of what a design gains and costs. For a task with a side branch, it goes
   * into the commit and the comment.
   *
   * @since 0.3.0
   */
  public FixAttempt withTradeOffs(String table) {
    return new FixAttempt(edited, detail, table);
  }

  /**
   * Returns the table of trade-offs, or "".
   *
   * @since 0.3.0
   */
  public String tradeOffs() {
    return tradeOffs;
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
