package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads and writes the commit trailer that tells any clone that a job is done. */
final class Trailers {
  private static final String NAME = "Triage-Fix: ";
  private static final Pattern REVERT = Pattern.compile("This reverts commit (\\p{XDigit}{40,64})");

  private Trailers() {}

  static String key(PullRequest pullRequest, String job) {
    return pullRequest.ref().number() + "/" + job;
  }

  /** A new objection makes a new key, so that the finding can be fixed again. */
  static String key(PullRequest pullRequest, Finding finding) {
    return key(pullRequest, finding.id() + "/" + Marker.digestOf(finding));
  }

  static String line(Job job) {
    return NAME + job.key();
  }

  static List<String> keysIn(LocalCommit commit) {
    return commit
        .message()
        .lines()
        .filter(line -> line.startsWith(NAME))
        .map(line -> line.substring(NAME.length()).strip())
        .toList();
  }

  static boolean isOurs(LocalCommit commit, PullRequest pullRequest) {
    return keysIn(commit).stream().anyMatch(key -> key.startsWith(key(pullRequest, "")));
  }

  /**
   * Returns the commit of each key, from commits that come oldest first. One that was reverted
   * fixes nothing.
   */
  static Map<String, String> commitsByKey(List<LocalCommit> commits) {
    Map<String, String> byKey = new HashMap<>();
    Set<String> reverted = new HashSet<>();
    for (int i = commits.size() - 1; i >= 0; i--) {
      LocalCommit commit = commits.get(i);
      if (!reverted.contains(commit.id())) {
        keysIn(commit).forEach(key -> byKey.putIfAbsent(key, commit.id()));
        REVERT.matcher(commit.message()).results().forEach(revert -> reverted.add(revert.group(1)));
      }
    }
    return byKey;
  }
}
