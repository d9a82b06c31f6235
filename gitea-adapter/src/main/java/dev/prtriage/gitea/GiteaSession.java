package dev.prtriage.gitea;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.forge.PullRequestWriter;

/** One repository for the length of one call. The backlog is not offered. */
record GiteaSession(GiteaApi api) implements ForgeSession {
  @Override
  public FeedbackReader feedback() {
    return new GiteaFeedbackReader(api);
  }

  @Override
  public CodeReader code() {
    return new GiteaCodeReader(api);
  }

  @Override
  public FeedbackWriter writer() {
    return new GiteaFeedbackWriter(api);
  }

  @Override
  public PullRequestReader pullRequests() {
    return new GiteaPullRequestReader(api);
  }

  @Override
  public PullRequestWriter pullRequestWriter() {
    return new GiteaPullRequestWriter(api);
  }

  @Override
  public MergeStateReader mergeState() {
    return new GiteaMergeStateReader(api);
  }

  @Override
  public MergeWriter mergeWriter() {
    return new GiteaMergeWriter(api);
  }

  @Override
  public String viewer() {
    return api.requireViewer();
  }
}
