package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.snapshot.Code;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Views and lists pull requests. */
public final class PullRequestReads {
  private PullRequestReads() {}

  public static PullRequestView view(Call call, PrRef ref) {
    try {
      ForgeSession session = call.session();
      MergeState state = session.mergeState().read(ref.number());
      PullRequest pull = state.pullRequest();
      Code code = session.code().read(pull, CodeRequest.builder().diff(true).build());
      List<SkippedSource> skipped = new ArrayList<>(code.skippedSources());
      if (state.approvals() == null) {
        skipped.addAll(state.skippedSources());
      }
      List<Commit> commits = commits(session, pull, skipped);

      return PullRequestView.builder()
          .envelope(call.host().envelope(skipped))
          .pullRequest(pull)
          .diff(code.diff())
          .commits(commits)
          .approvals(state.approvals())
          .build();
    } catch (ForgeException e) {
      return PullRequestView.builder()
          .envelope(call.host().failed(e.failure()))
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

  public static PullRequestList list(Call call, PullRequestQuery query) {
    try {
      return PullRequestList.builder()
          .found(find(call, query))
          .envelope(call.host().envelope(List.of()))
          .build();
    } catch (ForgeException e) {
      return PullRequestList.builder().envelope(call.host().failed(e.failure())).build();
    }
  }

  /** As {@link #list}, but throws {@link ForgeException}. */
  public static List<PullRequest> find(Call call, PullRequestQuery query) {
    ForgeSession session = call.session();
    String author = query.author();
    return session
        .pullRequests()
        .list(
            author == null
                ? query
                : query.toBuilder().author(Logins.typed(author, session::viewer)).build());
  }
}
