package dev.prtriage.internal.workflow;

import java.util.regex.Pattern;

/** What a branch's name tells. */
public final class BranchNames {
  private static final Pattern LONG_LIVED =
      Pattern.compile(
          "(?i)main|master|trunk|dev|devel|develop|development|next|canary|beta|integration|qa|uat|stage|staging"
              + "|prod|production|(?:releases?|stable|support|maintenance)(?:/.*|[_-]?v?\\d.*)?|v?\\d++(?:\\.(?:\\d++|x))++");

  private BranchNames() {}

  /**
   * Returns whether work goes on in it after it has been merged, as in "develop" or "release/2.1".
   */
  public static boolean isLongLived(String branch) {
    return LONG_LIVED.matcher(branch).matches();
  }
}
