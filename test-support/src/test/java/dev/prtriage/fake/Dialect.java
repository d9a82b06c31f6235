package dev.prtriage.fake;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** How one kind of forge puts the fake's state on the wire. */
public interface Dialect {
  Dialect GITHUB = new GitHubDialect();
  Dialect GITLAB = new GitLabDialect();
  List<Dialect> BUILT_IN = List.of(GITHUB, GITLAB);

  /** Returns the adapter's name. */
  String name();

  /** Returns the variables that give its adapter this server and token. */
  Map<String, String> environment(String origin, String token);

  /** Returns its routes. */
  Routes routes();

  /** Returns the refusal of a request whose quota is used up until {@code reset}. */
  FakeResponse quotaUsedUp(FakeRequest request, Instant now, Instant reset);

  /** Returns the refusal of a request that came too quickly. */
  FakeResponse throttled(Duration retryAfter);
}
