package dev.prtriage.forge;

import dev.prtriage.model.ErrorCode;
import java.time.Duration;

/**
 * One repository on a forge, for the length of one call. It is safe across threads and holds
 * nothing to close. Only reading feedback is required; the other abilities throw {@link
 * ErrorCode#UNSUPPORTED} until an adapter offers them.
 */
public interface ForgeSession {
  /** Returns the ability to read review feedback. */
  FeedbackReader feedback();

  /** Returns the ability to read files and diffs. */
  default CodeReader code() {
    throw ForgeException.unsupported("read code");
  }

  /** Returns the ability to reply and resolve. */
  default FeedbackWriter writer() {
    throw ForgeException.unsupported("reply or resolve");
  }

  /** Returns the ability to list pull requests and read their commits. */
  default PullRequestReader pullRequests() {
    throw ForgeException.unsupported("list pull requests");
  }

  /** Returns the ability to open pull requests, threads and follow-up issues. */
  default PullRequestWriter pullRequestWriter() {
    throw ForgeException.unsupported("open pull requests, threads or issues");
  }

  /** Returns the ability to read checks, approvals and branch rules. */
  default MergeStateReader mergeState() {
    throw ForgeException.unsupported("read checks and approvals");
  }

  /** Returns the ability to merge. */
  default MergeWriter mergeWriter() {
    throw ForgeException.unsupported("merge");
  }

  /** Returns the ability to read issues and labels. */
  default BacklogReader backlog() {
    throw ForgeException.unsupported("read issues and labels");
  }

  /** Returns the ability to label, comment on and close issues. */
  default BacklogWriter backlogWriter() {
    throw ForgeException.unsupported("label or close issues");
  }

  /**
   * Returns the pause that the forge asks for between writes of any kind. The default is that of
   * {@link #writer()}, or zero for an adapter that has none.
   *
   * @since 0.2.0
   */
  default Duration writeSpacing() {
    try {
      return writer().spacing();
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.UNSUPPORTED) {
        throw e;
      }
      return Duration.ZERO;
    }
  }

  /**
   * Returns the login of the token's account. The default asks {@link #backlog()}.
   *
   * @since 0.3.0
   */
  default String viewer() {
    return backlog().viewer();
  }
}
