package dev.prtriage.plan;

/**
 * The values of {@link Outcome#step()}. A later release may add more.
 *
 * @since 0.2.0
 */
public final class Step {
  /** Reading the forge before a write. It appears only when it fails. */
  public static final String READ = "read";

  /** Adding a thumb up or down to a finding. */
  public static final String REACT = "react";

  /** Answering a finding. */
  public static final String REPLY = "reply";

  /** Resolving a thread. */
  public static final String RESOLVE = "resolve";

  /** Opening a resolved thread again. Since 0.3.0. */
  public static final String UNRESOLVE = "unresolve";

  /** Posting the summary of a round's fixes. */
  public static final String SUMMARY = "summary";

  /** Collapsing a bot's summary. */
  public static final String MINIMIZE = "minimize";

  /** Deleting this call's own copy of a comment that another call posted first. */
  public static final String WITHDRAW = "withdraw";

  /** Reading the forge after the writes. It appears only when it fails. */
  public static final String CONFIRM = "confirm";

  /** Moving a checkout from a CI job's test merge to the pull request's head. */
  public static final String CHECKOUT = "checkout";

  /** Screening a diff before its code runs. */
  public static final String SCREEN = "screen";

  /** Running the test and check commands. */
  public static final String TEST = "test";

  /** Editing the code for a finding or a task. */
  public static final String FIX = "fix";

  /** Committing an edit. */
  public static final String COMMIT = "commit";

  /** Pushing to the pull request's branch. */
  public static final String PUSH = "push";

  /** Preparing one squashed commit, where a fork's branch took no push. */
  public static final String SQUASH = "squash";

  /** Pushing a task to a branch of its own. */
  public static final String SIDE_BRANCH = "side_branch";

  /** Posting a comment that answers no finding. */
  public static final String COMMENT = "comment";

  /** Replacing the text of one's own comment. Since 0.3.0. */
  public static final String EDIT_COMMENT = "edit_comment";

  /** Deleting one's own comment. Since 0.3.0. */
  public static final String DELETE_COMMENT = "delete_comment";

  /** Posting or updating the summary comment. Since 0.3.0. */
  public static final String PUBLISH = "publish";

  /** Setting a status on a commit. Since 0.3.0. */
  public static final String SET_STATUS = "set_status";

  /** Approving a pull request. */
  public static final String APPROVE = "approve";

  /** Requesting changes to a pull request. */
  public static final String REQUEST_CHANGES = "request_changes";

  /** Submits a review that neither approves nor requests changes. Since 0.3.0. */
  public static final String REVIEW = "review";

  /** Replacing a pull request's title. */
  public static final String SET_TITLE = "set_title";

  /** Replacing a pull request's description. */
  public static final String SET_DESCRIPTION = "set_description";

  /** Adding one label to a pull request. */
  public static final String ADD_LABEL = "add_label";

  /** Taking a label off a pull request. */
  public static final String REMOVE_LABEL = "remove_label";

  /** Reopening a pull request. */
  public static final String REOPEN = "reopen";

  /** Opening a pull request. */
  public static final String OPEN_PULL_REQUEST = "open_pull_request";

  /** Opening a follow-up issue. */
  public static final String OPEN_ISSUE = "open_issue";

  /** Marking a draft as ready for review. */
  public static final String MARK_READY = "mark_ready";

  /** Asking a reviewer to look again. */
  public static final String REQUEST_REVIEW = "request_review";

  /** Bringing a branch up to date with its base. */
  public static final String UPDATE_BRANCH = "update_branch";

  /** Adding a pull request to a merge queue or train. */
  public static final String ENQUEUE = "enqueue";

  /** Merging a pull request. */
  public static final String MERGE = "merge";

  /** Pushing a fork's pull request to the base branch, with our fixes. Since 0.3.0. */
  public static final String LAND = "land";

  /** Deleting a merged branch. */
  public static final String DELETE_BRANCH = "delete_branch";

  /** Creating a label. */
  public static final String CREATE_LABEL = "create_label";

  /** Labelling an issue or a pull request. */
  public static final String LABEL = "label";

  /** Closing an issue or a pull request. */
  public static final String CLOSE = "close";

  /** The total for one label, at the end of a backlog receipt. */
  public static final String COUNT = "count";

  private Step() {}
}
