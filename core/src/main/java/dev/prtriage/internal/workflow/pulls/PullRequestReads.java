package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.snapshot.Code;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Views and lists pull requests. */
public final class PullRequestReads {
  private final Services services;
  private final Host host;

  public PullRequestReads(Services services) {
    this.services = services;
    this.host = services.host();
  }

  public PullRequestView view(PrRef ref) {
    try {
      ForgeSession session = services.forges().open(ref.repo());
      MergeState state = session.mergeState().read(ref.number());
      PullRequest pull = state.pullRequest();
      Code code = session.code().read(pull, CodeRequest.builder().diff(true).build());
      List<SkippedSource> skipped = new ArrayList<>(code.skippedSources());
      if (state.approvals() == null) {
        skipped.addAll(state.skippedSources());
      }
      List<Commit> commits = commits(session, pull, skipped);

      return PullRequestView.builder()
          .envelope(Envelope.of(host.agent(), host.now(), skipped))
          .pullRequest(pull)
          .diff(code.diff())
          .commits(commits)
          .approvals(state.approvals())
          .build();
    } catch (ForgeException e) {
      return PullRequestView.builder()
          .envelope(host.failed(e.failure()))
          .pullRequest(PullRequest.builder().ref(ref).build())
          .build();
    }
  }

  private static @Nullable List<Commit> commits(
      ForgeSession session, PullRequest pull, List<SkippedSource> skipped) {
    try {
      return session.pullRequests().commits(pull);
    } catch (ForgeException e) {
      skipped.add(new SkippedSource("commits", e.failure().message()));
      return null;
    }
  }

  public PullRequestList list(RepoRef repo, PullRequestQuery query) {
    try {
      return PullRequestList.builder()
          .found(services.forges().open(repo).pullRequests().list(query))
          .envelope(Envelope.of(host.agent(), host.now(), List.of()))
          .build();
    } catch (ForgeException e) {
      return PullRequestList.builder().envelope(host.failed(e.failure())).build();
    }
  }
}
