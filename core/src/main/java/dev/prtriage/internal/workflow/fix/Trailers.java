package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.internal.marker.FindingMatcher;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.SeenFinding;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.result.TriageResult;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the commit trailer that tells any clone that a job is done. */
final class Trailers {
  static final String SIGN_OFF = "Signed-off-by: ";

  private static final String NAME = "Triage-Fix: ";
  private static final Pattern REVERT = Pattern.compile("This reverts commit (\\p{XDigit}{40,64})");

  private static final Pattern OF_FINDING = Pattern.compile("(\\w++)/(\\w++)(?:/(\\w++))?");

  private final PullRequest pullRequest;
  private final List<Finding> findings;
  private final FindingMatcher matcher;

  /** Takes the pull request as it is now. */
  Trailers(TriageResult now) {
    pullRequest = now.pullRequest();
    findings = now.findings();
    matcher = new FindingMatcher(findings, Objects.requireNonNull(now.snapshot()));
  }

  static String key(PullRequest pullRequest, String job) {
    return pullRequest.ref().number() + "/" + job;
  }

  /** A new objection makes a new key, so that the finding can be fixed again. */
  static String key(PullRequest pullRequest, Finding finding) {
    return key(
        pullRequest,
        String.join("/", finding.id(), Marker.digestOf(finding), Marker.rawDigestOf(finding)));
  }

  static String line(String key) {
    return NAME + key;
  }

  /** Returns the commit's keys, as they would be written today. */
  List<String> keysIn(LocalCommit commit) {
    return storedIn(commit).stream().map(key -> updated(key, commit)).toList();
  }

  /** Returns the findings that the commit fixes, whatever was said of them since. */
  List<Finding> findingsIn(LocalCommit commit) {
    List<String> keys = keysIn(commit);
    return findings.stream()
        .filter(
            one -> keys.stream().anyMatch(key -> key.startsWith(key(pullRequest, one.id() + "/"))))
        .toList();
  }

  /** Returns the commit of each of the findings that these commits fix, by the finding's id. */
  Map<String, String> commitsOf(List<Finding> wanted, List<LocalCommit> commits) {
    Map<String, String> byKey = commitsByKey(commits);
    Map<String, String> byId = new LinkedHashMap<>();
    wanted.forEach(one -> byId.computeIfAbsent(one.id(), id -> byKey.get(key(pullRequest, one))));
    return byId;
  }

  /**
   * Releases up to 0.2.0 wrote no raw digest, and theirs depends on how they read the replies. Such
   * a key holds if nothing was said since its commit, and the fix has not been answered.
   */
  private String updated(String key, LocalCommit commit) {
    String prefix = key(pullRequest, "");
    Matcher parts =
        OF_FINDING.matcher(key.startsWith(prefix) ? key.substring(prefix.length()) : "");
    if (!parts.matches()) {
      return key;
    }
    String raw = Objects.requireNonNullElse(parts.group(3), "");
    SeenFinding seen =
        new SeenFinding(parts.group(1), parts.group(2), raw, "", commit.authoredAt());
    return matcher.match(List.of(seen)).getOrDefault(seen.id(), List.of()).stream()
        .filter(
            one -> one.answer() == null ? matcher.isUnchanged(seen, one) : seen.hasDigestOf(one))
        .map(one -> key(pullRequest, one))
        .findFirst()
        .orElse(key);
  }

  private static List<String> storedIn(LocalCommit commit) {
    return commit
        .message()
        .lines()
        .filter(line -> line.startsWith(NAME))
        .map(line -> line.substring(NAME.length()).strip())
        .toList();
  }

  static boolean isOurs(LocalCommit commit, PullRequest pullRequest) {
    return storedIn(commit).stream().anyMatch(key -> key.startsWith(key(pullRequest, "")));
  }

  /**
   * Returns the commit of each key, from commits that come oldest first. One that was reverted
   * fixes nothing.
   */
  Map<String, String> commitsByKey(List<LocalCommit> commits) {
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
