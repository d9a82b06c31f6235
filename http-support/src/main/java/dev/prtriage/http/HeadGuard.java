package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;

/** Guards the writes that hold only for the head that was checked. */
public final class HeadGuard {
  private HeadGuard() {}

  /** Returns the failure of a write that the forge refused because of a later push. */
  public static ForgeException moved(ApiRequest request) {
    return new ForgeException(
        ErrorCode.HEAD_MOVED,
        request.couldNot("the head is no longer the commit that was checked. Check it again."));
  }

  /** Refuses to delete a branch that has moved on since the merge. */
  public static void requireMerged(String tip, PullRequest pullRequest) {
    if (!tip.equals(pullRequest.headSha())) {
      throw new ForgeException(
          ErrorCode.HEAD_MOVED,
          "The branch was kept, because it has commits that were not merged.");
    }
  }
}
