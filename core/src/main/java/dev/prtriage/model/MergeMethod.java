package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** How a pull request's commits reach its base branch. */
public enum MergeMethod {
  /** Keep the commits, and join them as the repository does by default. */
  MERGE,
  /** Make one commit of them. */
  SQUASH,
  /** Put the commits on top of the base, with no merge commit. */
  REBASE;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
