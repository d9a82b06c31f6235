package dev.prtriage.pulls;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.WireNames;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One change to a pull request, for a {@link PullRequestPlan}. Immutable. Its text is your own:
 * mentions and closing keywords in it act, and a line that starts with a slash does not.
 *
 * @since 0.2.0
 */
public final class Operation {
  private final Kind kind;
  private final String text;

  private final String commentId;

  private Operation(Kind kind, String text) {
    this(kind, text, "");
  }

  private Operation(Kind kind, String text, String commentId) {
    this.kind = kind;
    this.text = PlainText.clean(Objects.requireNonNull(text, "text")).strip();
    this.commentId = commentId.strip();
  }

  /**
   * Posts a comment in the conversation. The same words are posted once for each head.
   *
   * @throws IllegalArgumentException if the text is blank
   */
  public static Operation comment(String text) {
    return withText(Kind.COMMENT, text, "A comment needs text.");
  }

  /**
   * As {@link #comment}, for news such as a preview's address. No run takes it for feedback.
   *
   * @throws IllegalArgumentException if the text is blank
   * @since 0.3.0
   */
  public static Operation statusComment(String text) {
    return withText(Kind.STATUS_COMMENT, text, "A comment needs text.");
  }

  /**
   * Replaces the text of a comment or a reply of the token's account. An answer that it recorded
   * stands.
   *
   * @param commentId the forge's id, as in {@link dev.prtriage.snapshot.Comment#id()}
   * @throws IllegalArgumentException if the text is blank
   * @since 0.3.0
   */
  public static Operation editComment(String commentId, String text) {
    return new Operation(Kind.EDIT_COMMENT, comment(text).text, commentId);
  }

  /**
   * Deletes a comment or a reply of the token's account, and with it any answer that it recorded.
   *
   * @param commentId the forge's id, as in {@link dev.prtriage.snapshot.Comment#id()}
   * @since 0.3.0
   */
  public static Operation deleteComment(String commentId) {
    return new Operation(Kind.DELETE_COMMENT, "", commentId);
  }

  /**
   * Approves the head that the plan was made for, and no later one.
   *
   * @param text what to say with it, or ""
   */
  public static Operation approve(String text) {
    return new Operation(Kind.APPROVE, text);
  }

  /**
   * Requests changes to the head that the plan was made for.
   *
   * @throws IllegalArgumentException if the text is blank
   */
  public static Operation requestChanges(String text) {
    return withText(
        Kind.REQUEST_CHANGES, text, "A request for changes needs text that says which.");
  }

  /**
   * Replaces the title, unless someone changed it after the plan was made. A draft stays a draft.
   *
   * @throws IllegalArgumentException if the title is blank
   */
  public static Operation setTitle(String title) {
    return withText(Kind.SET_TITLE, PlainText.oneLine(title), "A title cannot be blank.");
  }

  /** Replaces the description, unless someone changed it after the plan was made. */
  public static Operation setDescription(String description) {
    return new Operation(Kind.SET_DESCRIPTION, description);
  }

  /**
   * Adds a label that the repository has. None is created.
   *
   * @throws IllegalArgumentException if the name is blank
   */
  public static Operation addLabel(String name) {
    return withText(Kind.ADD_LABEL, name, "A label needs a name.");
  }

  /**
   * Takes a label off the pull request.
   *
   * @throws IllegalArgumentException if the name is blank
   */
  public static Operation removeLabel(String name) {
    return withText(Kind.REMOVE_LABEL, name, "A label needs a name.");
  }

  /** Closes the pull request without merging it. Its branch stays. */
  public static Operation close() {
    return new Operation(Kind.CLOSE, "");
  }

  /** Reopens a pull request that was closed and not merged. */
  public static Operation reopen() {
    return new Operation(Kind.REOPEN, "");
  }

  private static Operation withText(Kind kind, String text, String complaint) {
    Operation operation = new Operation(kind, text);
    if (operation.text.isEmpty()) {
      throw new IllegalArgumentException(complaint);
    }
    return operation;
  }

  /** Returns which operation this is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the comment, title, description or label that it was given, or "". */
  public String text() {
    return text;
  }

  /**
   * Returns the id of the comment that it edits or deletes, or "".
   *
   * @since 0.3.0
   */
  public String commentId() {
    return commentId;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation that
        && kind == that.kind
        && text.equals(that.text)
        && commentId.equals(that.commentId);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, text, commentId);
  }

  @Override
  public String toString() {
    String name = (kind + " " + commentId).strip();
    return text.isEmpty() ? name : name + " \"" + PlainText.oneLine(text, 60) + "\"";
  }

  /** The operations. Later releases may add more. */
  public enum Kind {
    /** See {@link Operation#comment}. */
    COMMENT,
    /** See {@link Operation#approve}. */
    APPROVE,
    /** See {@link Operation#requestChanges}. */
    REQUEST_CHANGES,
    /** See {@link Operation#setTitle}. */
    SET_TITLE,
    /** See {@link Operation#setDescription}. */
    SET_DESCRIPTION,
    /** See {@link Operation#addLabel}. */
    ADD_LABEL,
    /** See {@link Operation#removeLabel}. */
    REMOVE_LABEL,
    /** See {@link Operation#close()}. */
    CLOSE,
    /** See {@link Operation#reopen()}. */
    REOPEN,
    /** See {@link Operation#statusComment}. Its step is "comment". Since 0.3.0. */
    STATUS_COMMENT,
    /** See {@link Operation#editComment}. Since 0.3.0. */
    EDIT_COMMENT,
    /** See {@link Operation#deleteComment}. Since 0.3.0. */
    DELETE_COMMENT;

    /** Returns the name that a receipt gives its step, such as "request_changes". */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }
}
