package dev.prtriage.github;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeSession;
import java.time.Duration;

/** One repository on GitHub, for one call. */
record GitHubSession(GitHubApi api, Duration writeSpacing) implements ForgeSession {
  @Override
  public FeedbackReader feedback() {
    return api.hasToken() ? new GraphQlFeedback(api) : new AnonymousFeedback(api);
  }

  @Override
  public CodeReader code() {
    return new GitHubCode(api);
  }

  @Override
  public FeedbackWriter writer() {
    return new GitHubWriter(api, writeSpacing);
  }
}
