package dev.prtriage.gitlab;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeSession;

/** One project for the length of one call. */
record GitLabSession(GitLabApi api) implements ForgeSession {
  @Override
  public FeedbackReader feedback() {
    return new GitLabFeedbackReader(api);
  }

  @Override
  public CodeReader code() {
    return new GitLabCodeReader(api);
  }

  @Override
  public FeedbackWriter writer() {
    return new GitLabFeedbackWriter(api);
  }
}
