package dev.prtriage.gitea;

import dev.prtriage.real.GiteaPullRequest;

/** A pull request on the real server, and the adapter that reads it. */
final class RealPullRequest extends GiteaPullRequest {
  /** One for all calls, because each new one downloads the server's description of its API. */
  private final Gitea adapter = Gitea.builder().httpClient(disturbances.client()).build();

  @Override
  public Gitea adapter() {
    return adapter;
  }
}
