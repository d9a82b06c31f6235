package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Reads the user's SSH settings through {@code ssh -G}, which prints them and connects nowhere. */
final class SshSettings {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(5);
  private static final String KEY = "hostname ";

  private SshSettings() {}

  /** Returns the host behind an alias, or empty if ssh is missing or fails. */
  static Optional<String> hostName(Git git, String alias) {
    try {
      return new ChildProcess(
              List.of("ssh", "-G", "--", alias), git.root(), git.environment(), TIME_LIMIT, false)
          .run("")
          .output()
          .lines()
          .filter(line -> line.startsWith(KEY))
          .map(line -> line.substring(KEY.length()).strip())
          .findFirst();
    } catch (CheckoutException e) {
      return Optional.empty();
    }
  }
}
