package dev.prtriage.internal.pulls;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.Commit;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.NewPullRequest;
import dev.prtriage.forge.PullRequestQuery;
import dev.prtriage.internal.apply.Journal;
import dev.prtriage.internal.apply.Writes;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.triage.Host;
import dev.prtriage.internal.triage.Services;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.PullRequestDesk;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.snapshot.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jobs around a review, on the client's forges. */
public final class Desk implements PullRequestDesk {
  private static final String OPEN = "open_pull_request";

  private final Services services;
  private final Host host;

  public Desk(Services services) {
    this.services = services;
    this.host = services.host();
  }

  @Override
  public PullRequestView view(PrRef ref) {
    try {
      ForgeSession session = services.forges().open(ref.repo());
      MergeState state = session.mergeState().read(ref.number());
      PullRequest pull = state.pullRequest();
      Code code = session.code().read(pull, CodeRequest.builder().diff(true).build());
      List<SkippedSource> skipped = new ArrayList<>(code.skippedSources());
      boolean approvalsUnread =
          skipped.addAll(
              state.skippedSources().stream()
                  .filter(gap -> gap.source().equals("approvals"))
                  .toList());
      List<Commit> commits = commits(session, pull, skipped);

      return PullRequestView.builder()
          .envelope(Envelope.of(host.agent(), host.now(), skipped))
          .pullRequest(pull)
          .diff(code.diff())
          .commits(commits)
          .approvals(approvalsUnread ? null : state.approvals())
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

  @Override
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

  @Override
  public Receipt apply(OpeningPlan.Approved approved) {
    NewPullRequest wanted = approved.plan().pullRequest();
    Journal journal = new Journal(host, wanted.headBranch());
    try {
      Optional<PullRequest> existing = openFor(services.forges().open(wanted.repo()), wanted);
      PullRequest pull = existing.orElseGet(() -> open(wanted));
      journal.add(
          OPEN,
          existing.isPresent() ? Outcome.Result.ALREADY_DONE : Outcome.Result.DONE,
          pull.url());
      return journal.receipt(pull);
    } catch (ForgeException e) {
      return journal.aborted(OPEN, e, null);
    }
  }

  private PullRequest open(NewPullRequest wanted) {
    NewPullRequest safe =
        wanted.toBuilder()
            .title(PlainText.oneLine(wanted.title()))
            .description(Triggers.defuseQuickActions(PlainText.clean(wanted.description())))
            .build();
    return Creations.once(
        new Writes(services, wanted.repo(), ApplyOptions.defaults()),
        session -> session.pullRequestWriter().open(safe),
        session -> openFor(session, wanted));
  }

  /** A fork may have a branch of the same name. */
  private static Optional<PullRequest> openFor(ForgeSession session, NewPullRequest wanted) {
    return session
        .pullRequests()
        .list(PullRequestQuery.builder().headBranch(wanted.headBranch()).limit(1000).build())
        .stream()
        .filter(pull -> !pull.fromFork())
        .findFirst();
  }

  @Override
  public Receipt apply(CommentPlan.Approved approved) {
    return CommentPoster.apply(services, approved.plan());
  }
}
