package dev.prtriage.github;

import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.forge.PullRequestWriter;
import java.time.Duration;

/** One repository on GitHub, for one call. */
record GitHubSession(GitHubApi api, Duration writeSpacing) implements ForgeSession {
  @Override
  public FeedbackReader feedback() {
    return api.hasToken() ? new GitHubFeedbackReader(api) : new AnonymousFeedbackReader(api);
  }

  @Override
  public CodeReader code() {
    return new GitHubCodeReader(api);
  }

  @Override
  public FeedbackWriter writer() {
    return new GitHubFeedbackWriter(api, writeSpacing);
  }

  @Override
  public PullRequestReader pullRequests() {
    return new GitHubPullRequestReader(api);
  }

  @Override
  public PullRequestWriter pullRequestWriter() {
    return new GitHubPullRequestWriter(api);
  }

  @Override
  public MergeStateReader mergeState() {
    return new GitHubMergeStateReader(api);
  }

  @Override
  public MergeWriter mergeWriter() {
    return new GitHubMergeWriter(api);
  }

  @Override
  public BacklogReader backlog() {
    return new GitHubBacklogReader(api);
  }

  @Override
  public BacklogWriter backlogWriter() {
    return new GitHubBacklogWriter(api);
  }
}
