package dev.prtriage.testing;

/**
 * A write that an {@link InMemoryForge} carried out.
 *
 * @param kind what was done
 * @param target the id of the comment or of the thread's first comment, as in {@link
 *     dev.prtriage.model.Source#commentId()}; for any other write, the pull request's short
 *     reference, the repository's path, or that path and an {@link dev.prtriage.forge.IssueKey}
 * @param text what was written, with the library's hidden markers; see each kind
 * @since 0.2.0
 */
public record RecordedWrite(Kind kind, String target, String text) {
  /** The writes. Later releases may add more. */
  public enum Kind {
    /** A reply in a thread. */
    REPLY,
    /** A comment on the pull request as a whole. */
    COMMENT,
    /** A new thread on lines of a file. */
    LINE_COMMENT,
    /** A thread was resolved. It has no text. */
    RESOLVE,
    /** A thumb on a comment. The text is "+1" or "-1". */
    REACT,
    /** A comment was collapsed. It has no text. */
    MINIMIZE,
    /** A commit arrived from {@link InMemoryPullRequest#cloneInto a clone}, with this message. */
    PUSH,
    /** A merge. The text is its method. */
    MERGE,
    /** A branch of this name was deleted. */
    DELETE_BRANCH,
    /** The branch was brought up to date with its base. It has no text. */
    UPDATE_BRANCH,
    /** The pull request left the draft state. It has no text. */
    MARK_READY,
    /** The account with this login was asked for a review. */
    REQUEST_REVIEW,
    /** A pull request with this title was opened. */
    OPEN_PULL_REQUEST,
    /** An approval, with the review's text. */
    APPROVE,
    /** A request for changes, with the review's text. */
    REQUEST_CHANGES,
    /** The pull request got this title. */
    SET_TITLE,
    /** The pull request got this description. */
    SET_DESCRIPTION,
    /** The pull request was closed unmerged. It has no text. */
    CLOSE,
    /** The pull request was reopened. It has no text. */
    REOPEN,
    /** An issue was opened. The text is its title, a blank line and its body. */
    OPEN_ISSUE,
    /** A comment was deleted. It has no text. Since 0.3.0. */
    DELETE_COMMENT,
    /** A comment got this text. Since 0.3.0. */
    EDIT_COMMENT,
    /** A commit got a status. The text is its state, a space and its description. Since 0.3.0. */
    SET_STATUS,
    /** A label of this name was created. Since 0.3.0. */
    CREATE_LABEL,
    /** An issue or a pull request got these labels, with commas between them. Since 0.3.0. */
    ADD_LABELS,
    /** The pull request lost this label. Since 0.3.0. */
    REMOVE_LABEL,
    /** A comment on an issue. Since 0.3.0. */
    ISSUE_COMMENT,
    /** An issue was closed. It has no text. Since 0.3.0. */
    CLOSE_ISSUE,
    /** A resolved thread was opened again. It has no text. Since 0.3.0. */
    UNRESOLVE,
    /** A review that only comments, with its text. Since 0.3.0. */
    REVIEW
  }
}
