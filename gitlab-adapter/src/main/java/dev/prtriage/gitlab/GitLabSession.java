package dev.prtriage.gitlab;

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

/** One project for the length of one call. */
record GitLabSession(GitLabApi api, Duration writeSpacing) implements ForgeSession {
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
    return new GitLabFeedbackWriter(api, writeSpacing);
  }

  @Override
  public PullRequestReader pullRequests() {
    return new GitLabPullRequestReader(api);
  }

  @Override
  public PullRequestWriter pullRequestWriter() {
    return new GitLabPullRequestWriter(api);
  }

  @Override
  public MergeStateReader mergeState() {
    return new GitLabMergeStateReader(api);
  }

  @Override
  public MergeWriter mergeWriter() {
    return new GitLabMergeWriter(api);
  }

  @Override
  public BacklogReader backlog() {
    return new GitLabBacklogReader(api);
  }

  @Override
  public BacklogWriter backlogWriter() {
    return new GitLabBacklogWriter(api);
  }
}
