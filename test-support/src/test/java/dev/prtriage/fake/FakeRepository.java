package dev.prtriage.fake;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.testing.FakeClock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The repository: its commits and its pull requests. */
public final class FakeRepository {
  public String path = "acme/shop";
  public final Map<Integer, FakePullRequest> pullRequests = new TreeMap<>();

  /** Each commit's files by path. Text that holds a NUL is a binary file. */
  public final Map<String, Map<String, String>> commits = new HashMap<>();

  /** The other accounts that may push. */
  public final Set<String> writers = new HashSet<>();

  private final FakeClock clock;
  // Real ids no longer fit in an int.
  private long lastId = 3_000_000_000L;

  FakeRepository(FakeClock clock) {
    this.clock = clock;
  }

  /** Opens a pull request of one empty commit. */
  public FakePullRequest open(int number) {
    FakePullRequest pullRequest = new FakePullRequest(this, number);
    pullRequests.put(number, pullRequest);
    return pullRequest;
  }

  public Optional<FakePullRequest> pullRequest(int number) {
    return Optional.ofNullable(pullRequests.get(number));
  }

  public Optional<String> file(String commit, String file) {
    return Optional.ofNullable(commits.getOrDefault(commit, Map.of()).get(file));
  }

  /** Returns what is directly in a folder, by full path, with a final slash on each subfolder. */
  public List<String> list(String commit, String folder) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return commits.getOrDefault(commit, Map.of()).keySet().stream()
        .filter(file -> file.startsWith(prefix))
        .map(
            file ->
                file.indexOf('/', prefix.length()) < 0
                    ? file
                    : file.substring(0, file.indexOf('/', prefix.length()) + 1))
        .distinct()
        .sorted()
        .toList();
  }

  public long nextId() {
    return ++lastId;
  }

  String nextSha() {
    return Hashes.hex(40, "commit", Long.toString(nextId()));
  }

  /** Returns the time of a new event. Each takes a second, so that their order shows. */
  Instant tick() {
    clock.advance(Duration.ofSeconds(1));
    return clock.instant();
  }

  FakeComment newComment(String author, String body) {
    return new FakeComment(nextId(), author, body, clock.instant());
  }
}
