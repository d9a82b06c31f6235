package dev.prtriage.http;

import java.time.Duration;

/**
 * One try at a request.
 *
 * @param failures how many tries failed before it
 * @param refusals how many a rate limit refused before it
 */
record Attempt(boolean write, int failures, int refusals) {
  /** Short enough to try a silent server again within a minute. */
  private static final Duration FIRST_SILENCE = Duration.ofSeconds(20);

  /** GitLab works on a request for up to a minute, and GitHub for ten seconds. */
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(70);

  /**
   * Returns how long to wait for the server. A write that is given up while the forge is still at
   * work would look lost, and be sent again.
   */
  Duration longestSilence() {
    return write || failures > 0 ? LONGEST_SILENCE : FIRST_SILENCE;
  }
}
